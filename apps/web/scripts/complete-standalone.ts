import { cpSync, existsSync } from "node:fs";

// Next leaves these out, expecting a CDN to serve them. With them, the standalone folder is the whole app.
for (const folder of [".next/static", "public"]) {
  if (existsSync(folder)) cpSync(folder, `.next/standalone/apps/web/${folder}`, { recursive: true });
}
