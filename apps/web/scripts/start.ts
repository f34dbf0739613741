import { existsSync } from "node:fs";

const server = new URL("../.next/standalone/apps/web/server.js", import.meta.url);
if (!existsSync(server)) {
  console.error("The web app has not been built. Run `pnpm build` first.");
  process.exit(1);
}

// Next listens on HOSTNAME, which some shells set to the machine's name: localhost would not answer.
delete process.env.HOSTNAME;
await import(server.href);
