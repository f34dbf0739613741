export { ProjectBar } from "./project-bar.tsx";
