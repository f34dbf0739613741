import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { cp, glob, mkdir, mkdtemp, readFile, realpath, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { text } from "node:stream/consumers";

export const workspaceRoot = join(import.meta.dirname, "../../../..");

export type Outcome = { isOk: boolean; output: string };

/** The workspace's sources in a temporary folder, where they can be changed. Paths are from its root. */
export type WorkspaceCopy = AsyncDisposable & {
  root: string;
  read(path: string): Promise<string>;
  write(path: string, content: string): Promise<void>;
  /** Throws if `before` is not there, so that an edit cannot quietly do nothing. */
  replace(path: string, before: string, after: string): Promise<void>;
  node(...args: string[]): Promise<Outcome>;
  typecheck(project: string, ...flags: string[]): Promise<Outcome>;
};

const notSources = /^(node_modules|dist|\.next|\.turbo|next-env\.d\.ts|test-results|playwright-report)$/;

export async function copyWorkspace(): Promise<WorkspaceCopy> {
  const root = await realpath(await mkdtemp(join(tmpdir(), "workspace-")));
  for (const entry of [
    "apps",
    "packages",
    "scripts",
    "package.json",
    "biome.json",
    ".gitignore",
    "tsconfig.base.json",
  ]) {
    const filter = (path: string): boolean => !notSources.test(basename(path));
    await cp(join(workspaceRoot, entry), join(root, entry), { recursive: true, filter });
  }
  await linkDependencies(root);

  const read = (path: string): Promise<string> => readFile(join(root, path), "utf8");

  async function write(path: string, content: string): Promise<void> {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), content);
  }

  async function node(...args: string[]): Promise<Outcome> {
    const child = spawn(process.execPath, args, { cwd: root, env: { ...process.env, INIT_CWD: root } });
    const [out, err, [code]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    return { isOk: code === 0, output: out + err };
  }

  return {
    root,
    read,
    write,
    node,
    async replace(path, before, after) {
      const content = await read(path);
      if (!content.includes(before)) throw new Error(`${path} no longer contains ${JSON.stringify(before)}.`);
      await write(
        path,
        content.replace(before, () => after),
      );
    },
    typecheck: (project, ...flags) =>
      node("node_modules/typescript/bin/tsc", "--project", project, "--pretty", "false", ...flags),
    [Symbol.asyncDispose]: () => rm(root, { recursive: true }),
  };
}

/** In place of an install: workspace packages lead into the copy, and all others to the originals. */
async function linkDependencies(root: string): Promise<void> {
  const original = await realpath(workspaceRoot);
  await symlink(join(original, "node_modules"), join(root, "node_modules"), "junction");

  for await (const path of glob("{apps/*,packages/*,scripts}/node_modules/{[!@]*,@*/*}", { cwd: original })) {
    if (basename(path).startsWith(".")) continue;
    const target = await realpath(join(original, path));
    const copied = join(root, relative(original, target));
    await mkdir(dirname(join(root, path)), { recursive: true });
    await symlink(
      path.includes("@repo") && existsSync(copied) ? copied : target,
      join(root, path),
      "junction",
    );
  }
}
