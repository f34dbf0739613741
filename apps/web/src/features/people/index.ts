export { UserAvatar } from "./user-avatar.tsx";
export { withoutSigns } from "./without-signs.ts";
