import { rm } from "node:fs/promises";
import path from "node:path";
import { dropDatabase } from "@repo/postgres";
import { type Mode, startEmbeddedPostgres } from "./local/api-env.ts";
import { runCommand, UserError } from "./local/command.ts";
import { loadSettings } from "./local/settings.ts";

await runCommand(async () => {
  const settings = loadSettings();
  if (settings.env.DATABASE_URL) {
    throw new UserError(
      "DATABASE_URL is set, and db:reset erases only the embedded database. Unset it, or empty that database yourself.",
    );
  }

  await using postgres = await startEmbeddedPostgres(settings);
  await dropDatabase(postgres.url, "development" satisfies Mode);
  await rm(path.join(settings.dataDir, "uploads"), { recursive: true, force: true });
  console.log(
    "Erased the development database and its uploads. The next `pnpm dev` adds the demo data again.",
  );
});
