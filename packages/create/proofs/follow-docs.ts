import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type App, serve } from "./serve.ts";
import { run } from "./terminal.ts";

/** `section` is the heading that it stands under, without the `## `. */
export type Block = { language: string; code: string; section: string };

/** `visit` stands for the reader's browser, while a block has the app running. */
type Options = { env?: NodeJS.ProcessEnv; visit?(app: App): Promise<void> };

export function blocksOf(page: string): Block[] {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(/^( *)(```+|~~~+)(.*)\n([\s\S]*?)^ *\2/gm)].map(
    ({ 1: indent, 3: language = "", 4: code = "", index }) => ({
      language,
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      section: [...text.slice(0, index).matchAll(/^## (.*)/gm)].at(-1)?.[1] ?? "",
    }),
  );
}

const wholeFile = /^\/\/ ((?:apps|packages)\/\S+)\n([\s\S]*)/;

/** False for a block that is only there to be read, of which a reference page has some. */
export const isStep = ({ language, code }: Block): boolean =>
  language === "sh" || language === "diff" || wholeFile.test(code);

/**
 * Does as a reader would: runs each `sh` block, makes the change in each `diff` block, and saves each block that opens
 * with a path, as in `// apps/api/src/example.ts`. It throws at any other block, so that none is passed over unseen.
 */
export async function follow(project: string, blocks: Block[], { env, visit }: Options = {}): Promise<void> {
  for (const { language, code } of blocks) {
    const [, path, content = ""] = wholeFile.exec(code) ?? [];
    if (language === "sh" && /^pnpm (dev|start)\b.*\n$/.test(code)) {
      await using app = await serve(project, code, env);
      await visit?.(app);
    } else if (language === "sh") await run(project, code, env);
    else if (language === "diff") applyDiff(project, code);
    else if (path) save(join(project, path), content);
    else throw new Error(`Make this block an sh or a diff, or open it with its file's path:\n${code}`);
  }
}

function save(file: string, content: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

function applyDiff(project: string, diff: string): void {
  const [heading = "", ...lines] = diff.trimEnd().split("\n");
  const file = join(project, heading.replace("# ", ""));
  const without = (sign: string): string =>
    lines.flatMap((line) => (line.startsWith(sign) ? [] : [line.slice(1)])).join("\n");

  const isNew = without("+") === "" && !existsSync(file);
  const parts = isNew ? ["", "\n"] : readFileSync(file, "utf8").split(without("+"));
  if (parts.length !== 2) throw new Error(`This change fits ${parts.length - 1} places, not one:\n${diff}`);
  save(file, parts.join(without("-")));
}
