import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { workspaceRoot } from "../src/contract/workspace-copy.ts";

export type Env = Record<string, string>;

export type Program = {
  /** All that it has printed so far. */
  output(): string;
  ended: Promise<{ code: number | null; output: string }>;
};

const folder = inject("consumer");

export function writeSource(name: string, source: string): void {
  writeFileSync(join(folder, name), source);
}

export const node = (args: string[], env: Env = {}): Program => start(process.execPath, args, env);

/** Without `skipLibCheck`, so that the package's own declarations are checked too. */
export function tsc(name: string): Program {
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "--types", "node"];
  return node([join(workspaceRoot, "node_modules/typescript/bin/tsc"), ...flags, name]);
}

/** Starts a program in the project, and ends it with the test at the latest. */
export function start(command: string, args: string[], env: Env): Program {
  const child = spawn(command, args, { cwd: folder, env: { ...process.env, ...env } });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
    });
  }
  onTestFinished(() => void child.kill());
  return {
    output: () => output,
    ended: new Promise((resolve) => child.on("close", (code) => resolve({ code, output }))),
  };
}
