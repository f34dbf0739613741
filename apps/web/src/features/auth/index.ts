export { GraveStepDialog } from "./security/confirm-identity.tsx";
