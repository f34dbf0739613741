export { RequireTeam } from "./require-team.tsx";
