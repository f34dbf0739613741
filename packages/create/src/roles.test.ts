import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readTree } from "./tree.ts";

const root = join(import.meta.dirname, "../../..");

// As a string of its own, in TypeScript or SQL; as a key of `createTeam`; or in a message.
const namesARole =
  /(?<!\[)["'](owner|admin|member|viewer)["']|\["(admin|member|viewer)"|\b(admin|viewer): \[|role (owner|admin|member|viewer)\b|createTeam\(.*\bmember:|["`].*\b([Aa]n admin|[Aa]n owner)\b/;

/** Where the word is something else: a type of field, someone in a chat room, a provider's id, or a test's title. */
const meansNoRole = [
  /type(\.startsWith\(| [!=]== |: )"member"|case "member"|"parent", "member"|"file" : "member"/,
  /"member" : "members"|stringContaining\("member"\)|"member", "teamId,"\]|author : "owner"|=== "owner"\),/,
  /sub: "owner"|"removed member"|^\s*((<%.*?%>)*test\b.*|"an owner remains .*|\/\/.*|\/?\*.*)$/,
];

const mayNameRoles = [/^packages\/models\/src\/team-roles\.ts$|^packages\/create\//];

test.runIf(existsSync(join(root, ".git")))(
  "only team-roles.ts names a role, so that an owner can rename them",
  () => {
    const sources = [...readTree(root)].filter(
      ([path]) => /\.(tsx?|template)$/.test(path) && !mayNameRoles.some((pattern) => pattern.test(path)),
    );
    const found = sources.flatMap(([path, code]) =>
      code
        .split("\n")
        .filter((line) => namesARole.test(line) && !meansNoRole.some((pattern) => pattern.test(line)))
        .map((line) => `${path}: ${line.trim()}`),
    );

    expect(sources.length).toBeGreaterThan(500);
    expect(found, "Use roleTo, highestRole or lowestRole").toEqual([]);
  },
);
