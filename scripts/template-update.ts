// `pnpm template:update`: fetches a newer template, and hands over to the updater in it, which knows what has changed.
// It imports only Node's own modules, so a project that lacks it can run it from a clone that is not installed.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { runCommand, UserError } from "./local/command.ts";

const usage = `Usage: pnpm template:update --from <git URL or folder> [options]

  --dry-run         show what would change, and change nothing
  --with <part>     add a part that the project does not have; may be repeated
  --without <part>  take out a part; may be repeated
  --no-tests        run the other checks, but not the tests
  --continue        go on after a conflict`;

function git(...args: string[]): string {
  try {
    return execFileSync("git", args, { encoding: "utf8", stdio: ["inherit", "pipe", "pipe"] }).trim();
  } catch (error) {
    throw new UserError(error instanceof Error ? error.message.trim() : String(error));
  }
}

function fetchTemplate(from: string, target: string): void {
  // pnpm runs scripts in the root, and keeps the folder where the command was typed in INIT_CWD.
  const folder = path.resolve(process.env.INIT_CWD ?? ".", from);
  rmSync(target, { recursive: true, force: true });
  console.log("Fetching the template…");
  if (!existsSync(path.join(folder, "package.json")) || existsSync(path.join(folder, ".git"))) {
    git("clone", "--quiet", "--", existsSync(folder) ? folder : from, target);
    return;
  }
  // A download, which has no history.
  mkdirSync(target, { recursive: true });
  // So that the same files are always the same commit.
  const dates = { GIT_AUTHOR_DATE: "2000-01-01T00:00:00Z", GIT_COMMITTER_DATE: "2000-01-01T00:00:00Z" };
  const author = ["-c", "user.name=template", "-c", "user.email=template@localhost"];
  git("-C", target, "init", "--quiet");
  git("-C", target, "--work-tree", folder, "add", "--all");
  const args = [
    "-C",
    target,
    ...author,
    "commit-tree",
    git("-C", target, "write-tree"),
    "-m",
    "Download the template",
  ];
  const commit = execFileSync("git", args, { encoding: "utf8", env: { ...process.env, ...dates } }).trim();
  git("-C", target, "reset", "--quiet", "--hard", commit);
}

await runCommand(async () => {
  const { values } = parseArgs({ strict: false, options: { from: { type: "string" } } });
  if (values.help) return console.log(usage);
  const template = path.resolve(git("rev-parse", "--git-path", "template-update"));
  const updater = path.join(template, "packages/create/src/update.ts");

  if (values.continue) {
    if (!existsSync(updater)) throw new UserError("No update is waiting to go on. Start one with --from.");
  } else {
    if (typeof values.from !== "string" || !values.from) throw new UserError(usage);
    if (git("status", "--porcelain")) {
      const advice =
        existsSync(updater) && existsSync(git("rev-parse", "--git-path", "MERGE_HEAD"))
          ? "To go on with the update that stopped, use --continue."
          : "Commit or stash them, and try again.";
      throw new UserError(`This project has changes that are not committed. ${advice}`);
    }
    fetchTemplate(values.from, template);
    if (!existsSync(updater)) {
      rmSync(template, { recursive: true, force: true });
      throw new UserError(`${values.from} is not the template, or is older than this command.`);
    }
  }

  const cwd = git("rev-parse", "--show-toplevel");
  const { status } = spawnSync(process.execPath, [updater, ...process.argv.slice(2)], {
    cwd,
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
});
