import { config } from "zod";
import { reportUncaughtErrors } from "./shell/report-errors.ts";

// Before any schema exists: zod would try `eval`, which the Content-Security-Policy refuses and reports.
config({ jitless: true });

reportUncaughtErrors();
