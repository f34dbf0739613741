import { execFileSync, execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { workspaceRoot } from "../src/contract/workspace-copy.ts";
import { installPythonPackage } from "./python-install.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** A project outside the workspace, with the generated packages installed. */
    consumer: string;
    /** What `pnpm generate` wrote. */
    generated: string;
  }
}

export default function installPackages(project: TestProject): () => void {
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
    installPythonPackage(project, generated, consumer);
  } catch (error) {
    remove();
    throw error;
  }
  project.provide("consumer", consumer);
  project.provide("generated", generated);
  return remove;
}
