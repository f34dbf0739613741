export { InvitePage as default } from "../../features/teams/invite-page.tsx";
