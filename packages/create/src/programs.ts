import { type SpawnSyncOptions, type SpawnSyncReturns, spawnSync } from "node:child_process";
import { chmodSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export function git(root: string, ...args: string[]): string {
  return gitWith({ cwd: root }, ...args);
}

export function gitWith(options: SpawnSyncOptions, ...args: string[]): string {
  const result = spawnSync("git", args, { maxBuffer: Infinity, ...options, encoding: "utf8" });
  if (result.error) throw new Error("git could not be run. Install it, and try again.");
  return outputOf(`git ${args.join(" ")}`, result);
}

export const gitSucceeds = (root: string, ...args: string[]): boolean =>
  spawnSync("git", args, { cwd: root }).status === 0;

/** For a command that lists paths. */
export const gitPaths = (root: string, command: string, ...args: string[]): string[] =>
  git(root, command, "-z", ...args)
    .split("\0")
    .filter(Boolean);

/** For a command that commits, which git refuses on a machine where nobody has given their name. */
export function asAuthor(root: string): string[] {
  const isKnown = gitSucceeds(root, "var", "GIT_AUTHOR_IDENT");
  return isKnown ? [] : ["-c", "user.name=create-duplex", "-c", "user.email=create-duplex@localhost"];
}

export function initRepository(root: string): void {
  git(root, "init");
  // The workflows run on main, whatever this machine's default is.
  git(root, "symbolic-ref", "HEAD", "refs/heads/main");
}

/** The files that git has with its run bit, or without. */
export function filesWithMode(root: string, mode: "100755" | "100644"): string[] {
  return git(root, "ls-files", "--stage", "-z")
    .split("\0")
    .filter((entry) => entry.startsWith(mode))
    .map((entry) => entry.slice(entry.indexOf("\t") + 1));
}

export function commitAll(root: string, message: string): void {
  git(root, "add", "--all");
  markScriptsRunnable(root);
  git(root, ...asAuthor(root), "commit", "--quiet", "--message", message);
}

/** Windows has no run bit for git to find, and a ZIP may drop it. A script is known by its "#!" instead. */
function markScriptsRunnable(root: string): void {
  for (const path of filesWithMode(root, "100644")) {
    if (!readFileSync(join(root, path), "latin1").startsWith("#!")) continue;
    chmodSync(join(root, path), statSync(join(root, path)).mode | 0o111);
    git(root, "update-index", "--chmod=+x", "--", path);
  }
}

/** How to call pnpm on this machine: the installed one if it is new enough, or else the project's exact version. */
export function findPnpm(root: string): string {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const { stdout } = spawnSync("pnpm --version", { cwd: root, shell: true, encoding: "utf8" });
  const majorOf = (version: string): number => Number(/^(?:pnpm@)?(\d+)\./.exec(version)?.[1]);
  return majorOf(stdout) >= majorOf(packageManager) ? "pnpm" : `npx --yes ${packageManager}`;
}

/** Through a shell, which Windows needs for pnpm and npx. Its output is shown only if it fails. */
export function shell(root: string, command: string): string {
  return outputOf(
    command,
    spawnSync(command, { cwd: root, shell: true, encoding: "utf8", maxBuffer: Infinity }),
  );
}

function outputOf(command: string, { status, stdout, stderr }: SpawnSyncReturns<string>): string {
  if (status !== 0) throw new Error(`\`${command}\` failed:\n${stdout}${stderr}`);
  return stdout.trim();
}
