export { AppShell as default } from "../../layouts/app-shell.tsx";
