import { setTimeout } from "node:timers/promises";
import { findFreePort, isFree } from "@repo/postgres";
import { UserError } from "./command.ts";

// The apps of a run that was just killed need a moment to notice.
const PATIENCE_MS = 3000;

/** Takes ports by the name of their setting, and names every one that cannot be used. */
export async function requireFreePorts(ports: Record<string, number>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  const problems: string[] = [];
  for (const [setting, port] of Object.entries(ports)) {
    while (!(await isFree(port)) && Date.now() < deadline) await setTimeout(100);
    if (await isFree(port)) continue;

    const suggestion = port < 65_535 && (await isFree(port + 1)) ? port + 1 : await findFreePort();
    const problem = port < 1024 ? "in use, or needs root" : "in use";
    problems.push(
      `Port ${port} is ${problem}. Stop the other program, or run with ${setting}=${suggestion}.`,
    );
  }
  if (problems.length > 0) throw new UserError(problems.join("\n"));
}
