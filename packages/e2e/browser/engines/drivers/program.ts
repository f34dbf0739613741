import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "@playwright/test";
import { findProgram } from "../../fixtures/find-program.ts";

type Program = {
  /** The first that is on the `PATH` is run. */
  names: string[];
  debianPackage: string;
  args: string[];
  /** Nothing else but `PATH` is handed down, so that it never sees the developer's profile, display or proxy. */
  env: Record<string, string>;
  isReady(output: string): boolean | Promise<boolean>;
};

export type Running = AsyncDisposable & { output: string };

/** Resolves once it is ready, with what it printed until then. */
export async function startProgram({ names, debianPackage, args, env, isReady }: Program): Promise<Running> {
  const file = findProgram(...names);
  if (!file) {
    throw new Error(
      `${names.join(" or ")} is not on the PATH. On Debian, run \`apt-get install ${debianPackage}\`. ` +
        "To try one engine alone: `pnpm test:engines -- --project firefox`, or `webkit`.",
    );
  }

  await using setUp = new AsyncDisposableStack();
  const child = spawn(file, args, { env: { PATH: process.env.PATH, ...env } });
  const exited = once(child, "exit");
  setUp.defer(async () => {
    child.kill();
    await exited;
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));

  const hasEnded = (): boolean => child.exitCode !== null || child.signalCode !== null;
  await expect
    .poll(() => hasEnded() || isReady(output), {
      message: `${file} starts`,
      timeout: 60_000,
      intervals: [100],
    })
    .toBe(true);
  if (hasEnded()) throw new Error(`${file} ended while starting:\n${output}`);

  const cleanup = setUp.move();
  return { output, [Symbol.asyncDispose]: () => cleanup.disposeAsync() };
}
