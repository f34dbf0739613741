import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { type Env, type Program, start } from "../consumer-project.ts";

export const hasDart = spawnSync("dart", ["--version"]).status === 0;

const pubspec = `name: trial
environment:
  sdk: ^3.0.0
dependencies:
  duplex_client:
    path: ../dart
`;

/** Compiles and runs a program, in a project beside the generated package that depends on it. */
export function dart(script: string, env: Env = {}, generated: string = inject("generated")): Program {
  const project = join(generated, "trial");
  const isNew = !existsSync(project);
  cpSync(script, join(project, "main.dart"));
  if (isNew) {
    cpSync(join(import.meta.dirname, "checks.dart"), join(project, "checks.dart"));
    writeFileSync(join(project, "pubspec.yaml"), pubspec);
    execFileSync("dart", ["pub", "get", "--offline"], { cwd: project });
  }
  return start("dart", [join(project, "main.dart")], env);
}
