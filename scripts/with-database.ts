// `node with-database.ts <command>` runs a command with the settings and the database of `pnpm dev`, whether
// or not that is running.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { prepareApiEnv } from "./local/api-env.ts";
import { catchInterrupts, runCommand } from "./local/command.ts";
import { loadSettings } from "./local/settings.ts";

await runCommand(async () => {
  await using cleanup = new AsyncDisposableStack();
  const env = await prepareApiEnv(loadSettings(), "development", cleanup);

  // Ctrl-C reaches the command too. Postgres stays up until that has ended.
  catchInterrupts();
  const [code] = await once(
    spawn(process.argv.slice(2).join(" "), { env, shell: true, stdio: "inherit" }),
    "exit",
  );
  process.exitCode = code ?? 1;
});
