import { execFileSync, execSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import type { TestProject } from "vitest/node";
import { workspaceRoot } from "../src/contract/workspace-copy.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** A project outside the workspace, with both generated packages installed. */
    consumer: string;
    /** What `pnpm generate` wrote. */
    generated: string;
    python: string;
  }
}

export default function installPackages(project: TestProject): () => void {
  const python = findPython();
  const folder = mkdtempSync(join(tmpdir(), "clients-"));
  const [generated, consumer] = [join(folder, "generated"), join(folder, "consumer")];
  const remove = (): void => rmSync(folder, { recursive: true });

  try {
    execFileSync(process.execPath, [
      join(workspaceRoot, "packages/codegen/src/cli/generate.ts"),
      "--out",
      generated,
    ]);
    mkdirSync(consumer);
    writeFileSync(join(consumer, "package.json"), JSON.stringify({ private: true, type: "module" }));

    const npm = (command: string): string =>
      execSync(`npm ${command}`, { cwd: consumer, stdio: "pipe" }).toString();
    const tarball = npm("pack --silent ../generated/typescript").trim();
    npm(`install --no-audit --no-fund --prefer-offline ./${tarball} @types/node@24`);

    const pip = ["-m", "pip", "install", "--no-index", "--no-deps", "--no-build-isolation"];
    execFileSync(python, [...pip, "--target", join(consumer, "site"), join(generated, "python")], {
      stdio: "pipe",
    });
  } catch (error) {
    remove();
    throw error;
  }
  project.provide("consumer", consumer);
  project.provide("generated", generated);
  project.provide("python", python);
  return remove;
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
