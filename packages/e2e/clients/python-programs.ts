import { join } from "node:path";
import { inject } from "vitest";
import { type Env, type Program, start } from "./consumer-project.ts";

export function python(args: string[], env: Env = {}): Program {
  return start(inject("python"), args, {
    PYTHONPATH: join(inject("consumer"), "site"),
    PYTHONUNBUFFERED: "1",
    ...env,
  });
}

export const mypy = (args: string[], env: Env = {}): Program =>
  python(["-m", "mypy", "--strict", ...args], env);
