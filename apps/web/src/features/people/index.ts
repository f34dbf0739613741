export { UserAvatar } from "./user-avatar.tsx";
