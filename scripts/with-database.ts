// `node with-database.ts <command>` runs a command with the settings and the database of `pnpm dev`, whether
// or not that is running. With `--demo` among the arguments, they are those of `pnpm start --demo`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { prepareApiEnv } from "./local/api-env.ts";
import { catchInterrupts, runCommand } from "./local/command.ts";
import { loadSettings } from "./local/settings.ts";

await runCommand(async () => {
  await using cleanup = new AsyncDisposableStack();
  const isDemo = process.argv.includes("--demo");
  const env = await prepareApiEnv(loadSettings(), isDemo ? "demo" : "development", cleanup);

  // Ctrl-C reaches the command too. Postgres stays up until that has ended.
  catchInterrupts();
  const [command, ...args] = process.argv.slice(2).filter((argument) => argument !== "--demo");
  // On Windows, only a shell finds a package's command. Node needs none, so its arguments stay as they were typed.
  const child =
    command === "node"
      ? spawn(process.execPath, args, { env, stdio: "inherit" })
      : spawn([command, ...args].join(" "), { env, shell: true, stdio: "inherit" });
  const [code] = await once(child, "exit");
  process.exitCode = code ?? 1;
});
