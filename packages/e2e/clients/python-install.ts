import { execFileSync, spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    python: string;
  }
}

export function installPythonPackage(project: TestProject, generated: string, consumer: string): void {
  const python = findPython();
  const pip = ["-m", "pip", "install", "--no-index", "--no-deps", "--no-build-isolation"];
  execFileSync(python, [...pip, "--target", join(consumer, "site"), join(generated, "python")], {
    stdio: "pipe",
  });
  project.provide("python", python);
}

/** The first Python on the PATH that has what the tests need, which is often not the first Python. */
function findPython(): string {
  const probe = "import setuptools, httpx, mypy, pip, socketio, tomllib, websocket";
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = folders.flatMap((folder) => [join(folder, "python3"), join(folder, "python")]);
  const python = candidates.find((candidate) => spawnSync(candidate, ["-c", probe]).status === 0);
  if (python) return python;
  throw new Error(
    "These tests need Python 3.11 or later, after: pip install httpx python-socketio websocket-client mypy setuptools",
  );
}
