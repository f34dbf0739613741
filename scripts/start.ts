import { runCommand, UserError } from "./local/command.ts";
import { runApps } from "./local/run-apps.ts";

await runCommand(() => {
  const args = process.argv.slice(2).filter((arg) => arg !== "--");
  const unknown = args.find((arg) => arg !== "--demo");
  if (unknown) throw new UserError(`pnpm start does not know ${unknown}. Usage: pnpm start [--demo]`);
  return runApps(args.includes("--demo") ? "demo" : "production");
});
