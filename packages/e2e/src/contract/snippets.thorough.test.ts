import { expect, test } from "vitest";
import { checkSnippets } from "./snippets.ts";

const block = (language: string, ...lines: string[]) => [`\`\`\`${language}`, ...lines, "```"].join("\n");

test("a snippet that does not compile is reported at its line of the page", {
  timeout: 300_000,
}, async () => {
  const page = [
    block("ts", "// packages/models/src/note.ts", 'import { Id } from "./fields.ts";', "const name = Id;"),
    block("sh", "not TypeScript"),
    block("ts", 'import { User } from "@repo/models";', "const name = User.parse({}).nickname;"),
  ].join("\n");

  expect(await checkSnippets({ "docs/note.md": page })).toEqual({
    count: 2,
    errors: [expect.stringMatching(/^docs\/note\.md:11: error .*'nickname' does not exist[^\n]*$/)],
  });
});
