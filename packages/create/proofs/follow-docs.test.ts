import { mkdtempDisposableSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { blocksOf, follow } from "./follow-docs.ts";

const block = (language, ...lines) => [`\`\`\`${language}`, ...lines, "```"].join("\n");

/** Returns what the page leaves in `apps/note.ts`. */
async function followPage(...blocks) {
  using folder = mkdtempDisposableSync(join(tmpdir(), "followed page "));
  writeFileSync(join(folder.path, "page.md"), blocks.join("\n\n"));
  await follow(folder.path, blocksOf(join(folder.path, "page.md")));
  return readFileSync(join(folder.path, "apps/note.ts"), "utf8");
}

test("a page's blocks are followed in order, also inside a list", async () => {
  const note = await followPage(
    block("diff", "# apps/note.ts", "+one"),
    block("sh", "echo two >> apps/note.ts"),
    block("diff", "# apps/note.ts", "-two", "+three").replace(/^/gm, "   "),
  );

  expect(note).toBe("one\nthree\n");
});

test.each([
  ["another language", block("bash", "true"), "Make this block"],
  ["no language", block("", "true"), "Make this block"],
  ["code without a path", block("ts", "const one = 1;"), "Make this block"],
  ["a change that does not fit", block("diff", "# apps/note.ts", "-two"), "fits 0 places"],
  ["a command that fails", block("sh", "false", "true"), "+ false"],
  ["an app that stops", block("sh", "pnpm start"), "never ready"],
])("a block with %s fails", async (_, wrong, message) => {
  await expect(followPage(block("ts", "// apps/note.ts", "one"), wrong)).rejects.toThrow(message);
});
