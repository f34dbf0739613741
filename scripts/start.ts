import { runCommand } from "./local/command.ts";
import { runApps } from "./local/run-apps.ts";

await runCommand(() => runApps("production"));
