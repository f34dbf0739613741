import { config } from "zod";

// Before any schema exists: zod would try `eval`, which the Content-Security-Policy refuses and reports.
config({ jitless: true });
