import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { asAuthor, findPnpm, git, gitPaths, gitSucceeds, shell } from "../programs.ts";

/** Without the project's hooks, which would judge a project that is only half updated. */
function commit(root: string, message: string): void {
  git(root, "add", "--all");
  const isMerging = gitSucceeds(root, "rev-parse", "--verify", "MERGE_HEAD");
  if (isMerging || git(root, "status", "--porcelain")) {
    git(
      root,
      ...asAuthor(root),
      "commit",
      "--quiet",
      "--no-verify",
      "--cleanup=whitespace",
      "--message",
      message,
    );
  }
}

/** The notes go into its message, where they can be read again. */
export function commitResolved(root: string, templateCommit: string, notes: string): void {
  if (JSON.parse(readFileSync(join(root, "package.json"), "utf8")).template?.commit !== templateCommit) {
    throw new Error(
      'The merge was undone, or "template" in package.json is not the newer one. Mend that, or start anew with --from.',
    );
  }
  commit(root, `Merge the newer template\n${notes}`);
}

/** Makes anew what tools write, and commits it. Returns the path of the migration, if one was needed. */
export function remake(root: string): string | undefined {
  const pnpm = findPnpm(root);
  try {
    console.log("Making the lockfile and the migration…");
    shell(root, `${pnpm} install --no-frozen-lockfile`);
    shell(root, `${pnpm} format --linter-enabled=false`);
    // It has to ask whether a column was renamed, if one has gone and another has come.
    const generate = `${pnpm} db:generate --name template_update`;
    if (!process.stdin.isTTY) shell(root, generate);
    else if (spawnSync(generate, { cwd: root, shell: true, stdio: "inherit" }).status !== 0)
      throw new Error("No migration was written.");
  } catch (error) {
    const reason = error instanceof Error ? error.message : error;
    throw new Error(
      `${reason}\n\nThe merge is committed. Mend this, and run: ${pnpm} template:update --continue`,
    );
  }

  const added = gitPaths(root, "ls-files", "--others", "--exclude-standard", "apps/api/migrations/*.sql");
  commit(root, "Make the lockfile and the migration anew");
  return added[0];
}

/** Returns the commands that failed. */
export function runChecks(root: string, runsTests: boolean): string[] {
  const pnpm = findPnpm(root);
  const commands = ["lint", "typecheck", "contract:check", ...(runsTests ? ["test"] : [])].map(
    (name) => `${pnpm} ${name}`,
  );

  return commands.filter((command) => {
    console.log(`Running ${command}…`);
    try {
      shell(root, command);
      return false;
    } catch (error) {
      console.error(error instanceof Error ? error.message : error);
      return true;
    }
  });
}
