import { readEnv } from "./env.ts";

/** Next calls this once, at start: bad settings stop the server instead of failing each request. */
export function register(): void {
  try {
    readEnv();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    // Through `globalThis`, because Next also compiles this file for a runtime that cannot exit.
    globalThis.process.exit(1);
  }
}
