import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { run } from "./terminal.ts";

export type Block = { language: string; code: string };

export function blocksOf(page: string): Block[] {
  const blocks = readFileSync(page, "utf8").matchAll(/^```(\w+)\n([\s\S]*?)^```/gm);
  return [...blocks].map(([, language = "", code = ""]) => ({ language, code }));
}

/**
 * Does as a reader would: runs each `sh` block, makes the change in each `diff` block, and saves each block that opens
 * with a path, as in `// apps/api/src/example.ts`. Any other block is only there to be read.
 */
export async function follow(project: string, blocks: Block[]): Promise<void> {
  for (const { language, code } of blocks) {
    if (language === "sh") await run(project, code);
    else if (language === "diff") applyDiff(project, code);
    else saveIfFile(project, code);
  }
}

function saveIfFile(project: string, code: string): void {
  const [, path, content = ""] = code.match(/^\/\/ ((?:apps|packages)\/\S+)\n([\s\S]*)/) ?? [];
  if (!path) return;
  mkdirSync(dirname(join(project, path)), { recursive: true });
  writeFileSync(join(project, path), content);
}

function applyDiff(project: string, diff: string): void {
  const [heading = "", ...lines] = diff.trimEnd().split("\n");
  const file = join(project, heading.replace("# ", ""));
  const without = (sign: string): string =>
    lines.flatMap((line) => (line.startsWith(sign) ? [] : [line.slice(1)])).join("\n");

  const parts = readFileSync(file, "utf8").split(without("+"));
  if (parts.length !== 2) throw new Error(`This change fits ${parts.length - 1} places, not one:\n${diff}`);
  writeFileSync(file, parts.join(without("-")));
}
