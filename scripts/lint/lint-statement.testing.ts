import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempDisposableSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "../local/command.ts";

/** For tests: what the project's Biome settings say about one statement in a file at this path. */
export function lintStatement(file: string, statement: string): { passes: boolean; output: string } {
  using project = mkdtempDisposableSync(path.join(tmpdir(), "lint-"));
  for (const source of ["biome.json", "scripts/lint"]) {
    cpSync(path.join(ROOT, source), path.join(project.path, source), { recursive: true });
  }
  mkdirSync(path.dirname(path.join(project.path, file)), { recursive: true });
  writeFileSync(path.join(project.path, file), `${statement}\n`);

  const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
  const { status, stderr } = spawnSync(process.execPath, [biome, "lint", "--vcs-enabled=false", file], {
    cwd: project.path,
    encoding: "utf8",
  });
  return { passes: status === 0, output: stderr };
}
