export { SecurityPage as default } from "../../../features/auth/security/security-page.tsx";
