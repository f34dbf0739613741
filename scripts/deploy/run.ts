import { spawnSync } from "node:child_process";
import { UserError } from "../local/command.ts";

/** Runs a program to its end, showing its output. Secrets go in `input`: arguments are visible to others. */
export function run([program = "", ...args]: string[], input: string | Uint8Array = ""): void {
  const { status, error } = spawnSync(program, args, { input, stdio: ["pipe", "inherit", "inherit"] });
  if (status !== 0) throw new UserError(`${program} failed. ${error?.message ?? "The lines above say why."}`);
}
