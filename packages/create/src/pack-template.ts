import { join } from "node:path";
import { packTemplate } from "./packed-template.ts";

packTemplate(join(import.meta.dirname, "../../.."), join(import.meta.dirname, "../dist/template.json"));
