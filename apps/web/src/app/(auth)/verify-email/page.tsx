export { VerifyEmailPage as default } from "../../../features/auth/email/verify-email-page.tsx";
