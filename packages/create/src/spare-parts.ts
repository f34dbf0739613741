import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Kind } from "./parts.ts";
import { shell } from "./programs.ts";

const kinds = ["files", "exports", "types"] as const;

type Report = { issues: ({ file: string } & Record<(typeof kinds)[number], unknown[]>)[] };

/** General code that only an example used is worth keeping, and must not fail the project's first CI run. */
export function excuseSpareParts(root: string, pnpm: string, project: Kind): void {
  // A minimal project has no spare file: one that only examples need belongs to a part.
  const excusable = kinds.filter((kind) => kind !== "files" || project !== "minimal");
  const { issues }: Report = JSON.parse(shell(root, `${pnpm} --silent knip --reporter json --no-exit-code`));
  const entries = issues.flatMap((issue) => {
    const unused = excusable.filter((kind) => issue[kind].length > 0);
    return unused.length > 0 ? [`"${issue.file}": ${JSON.stringify(unused)},\n`] : [];
  });

  const config = join(root, "knip.config.ts");
  const comment =
    "// Building blocks that nothing uses yet. Delete a line once it is used, or delete its code.";
  const excuses = `${comment}\nignoreIssues: {\n${entries.sort().join("")}},\n`;
  writeFileSync(config, readFileSync(config, "utf8").replace("export default {\n", `$&${excuses}`));
}
