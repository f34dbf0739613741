export { FromProviderPage as default } from "../../../features/auth/providers/from-provider-page.tsx";
