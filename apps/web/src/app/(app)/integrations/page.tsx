export { IntegrationsPage as default } from "../../../features/integrations/integrations-page.tsx";
