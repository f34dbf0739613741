export { PhonePage as default } from "../../../../features/auth/phone-page.tsx";
