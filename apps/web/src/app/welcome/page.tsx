export { generateMetadata, WelcomePage as default } from "../../features/welcome/welcome-page.tsx";
