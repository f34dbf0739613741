import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shell } from "./programs.ts";

const kinds = ["files", "exports", "types"] as const;

type Report = { issues: ({ file: string } & Record<(typeof kinds)[number], unknown[]>)[] };

/** General code that only a part which was left out used is worth keeping, and must not fail the project's first CI run. */
export function excuseSpareParts(root: string, pnpm: string): void {
  const { issues }: Report = JSON.parse(shell(root, `${pnpm} --silent knip --reporter json --no-exit-code`));
  const entries = issues.flatMap((issue) => {
    const unused = kinds.filter((kind) => issue[kind].length > 0);
    return unused.length > 0 ? [`"${issue.file}": ${JSON.stringify(unused)},\n`] : [];
  });
  if (entries.length === 0) return;

  const config = join(root, "knip.config.ts");
  const comment =
    "// Building blocks that nothing uses yet. Delete a line once it is used, or delete its code.";
  const excuses = `${comment}\nignoreIssues: {\n${entries.sort().join("")}},\n`;
  writeFileSync(config, readFileSync(config, "utf8").replace("export default {\n", `$&${excuses}`));
}
