export { ToHome as default } from "../shell/to-home.ts";
