import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");

/** A problem that the user can mend. Its message says how, so it is shown without a stack. */
export class UserError extends Error {}

export async function runCommand(main: () => Promise<void>): Promise<void> {
  try {
    await main();
  } catch (error) {
    console.error(error instanceof UserError ? `\n${error.message}\n` : error);
    process.exitCode = 1;
  }
}

/** Turns Ctrl-C and its kin from an instant exit into a signal, so that a command can clean up first. */
export function catchInterrupts(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => controller.abort());
  return controller.signal;
}
