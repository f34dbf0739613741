import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkSnippets } from "./snippets.ts";
import { workspaceRoot } from "./workspace-copy.ts";

const paths = globSync(["*.md", "docs/**/*.md"], { cwd: workspaceRoot });
const pages = Object.fromEntries(
  paths.map((path) => [path, readFileSync(join(workspaceRoot, path), "utf8")]),
);
const { count, errors } = await checkSnippets(pages);

if (errors.length > 0) {
  console.error(
    `${errors.join("\n")}\n\nEach TypeScript block must compile by itself: import or declare what it uses.`,
  );
  process.exitCode = 1;
} else {
  console.log(`All ${count} TypeScript snippets in ${paths.length} pages compile.`);
}
