// Each project is made outside the checkout, with the commands that the docs give. The tests run in order.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempDisposableSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { deliverMessage } from "./deliver-message.ts";
import { blocksOf, follow } from "./follow-docs.ts";
import { run, start } from "./terminal.ts";

const checkout = join(import.meta.dirname, "../../..");
const folder = mkdtempDisposableSync(join(tmpdir(), "new projects "));
const inFolder = (...path: string[]) => join(folder.path, ...path);
const manifestOf = (project: string) => JSON.parse(readFileSync(join(project, "package.json"), "utf8"));

const commit = await run(checkout, "git rev-parse HEAD");
const env = { npm_config_yes: "true", npm_config_cache: inFolder("npm-cache") };
const asOnWindows = { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "core.filemode", GIT_CONFIG_VALUE_0: "false" };
const create = (args: string, more = {}) =>
  start(folder.path, `npx ./create-duplex-*.tgz ${args}`, { ...env, ...more }).ended;

beforeAll(() =>
  run(checkout, 'pnpm --filter create-duplex pack --pack-destination "$TO"', { TO: folder.path }),
);
afterAll(() => folder.remove());

describe("create-duplex", () => {
  test("refuses a folder that is not empty", async () => {
    mkdirSync(inFolder("taken"));
    writeFileSync(inFolder("taken", "notes.txt"), "mine");

    expect(await create("taken --yes")).toMatchObject({
      code: 1,
      output: expect.stringContaining("is not an empty folder"),
    });
    expect(readdirSync(inFolder("taken"))).toEqual(["notes.txt"]);
  });

  test("refuses two kinds at once", async () => {
    expect(await create("both --blank --minimal --yes")).toMatchObject({
      code: 1,
      output: expect.stringContaining("Give one of them"),
    });
    expect(existsSync(inFolder("both"))).toBe(false);
  });

  test("leaves nothing behind when it fails", async () => {
    const outcome = await create("failed/inside --yes", { GIT_DIR: inFolder("taken", "notes.txt") });

    expect(outcome).toMatchObject({ code: 1, output: expect.stringContaining("`git init` failed") });
    expect(existsSync(inFolder("failed"))).toBe(false);
  });
});

describe("a blank project, with the proofs and without Python", () => {
  const project = inFolder("blank-app");

  test("is one commit, with no trace of the chat in it", async () => {
    expect(await create("blank-app --blank --with proofs --without python --yes")).toMatchObject({ code: 0 });

    expect(await run(project, "git status --porcelain; git rev-list --count main")).toBe("1");
    const search = "git grep -in chat -- ':!docs/template-updates.md' || true";
    expect(await run(project, `git ls-files '*chat*'; ${search}`)).toBe("");
  });

  test("passes lint, type check and tests after following Add a feature", async () => {
    const blocks = blocksOf(join(project, "docs/add-a-feature.md"));
    expect(blocks.at(-1).code).toContain("pnpm lint\npnpm typecheck\npnpm test\n");

    await follow(project, blocks.slice(0, 1));
    await run(project, "pnpm lint\npnpm contract:check");
    // Only the tests that differ from those of a minimal project, which runs its whole suite below.
    const ownTests = "--filter=@repo/api --filter=@repo/web -- todo-items counter people-directory access";
    const narrowed = blocks
      .slice(1)
      .map((block) => ({ ...block, code: block.code.replace("\npnpm test\n", `\npnpm test ${ownTests}\n`) }));
    await follow(project, narrowed);
  });

  test("passes the other quick checks of its CI", async () => {
    await run(project, "pnpm install --frozen-lockfile\npnpm docs:check\npnpm knip\npnpm generate");

    expect(readdirSync(join(project, "generated"))).not.toContain("python");
    expect(await run(project, "pnpm db:generate")).toContain("No schema changes");
  });
});

describe("a minimal project", () => {
  const project = inFolder("minimal-app");

  test("records its kind, and has no example and no file that nothing uses", async () => {
    expect(await create("minimal-app --minimal --yes")).toMatchObject({ code: 0 });

    expect(manifestOf(project).template).toMatchObject({ kind: "minimal" });
    expect(
      await run(
        project,
        "git ls-files '*chat*' '*counter*' '*board-tasks*' '*people-directory*' '*integrations*'",
      ),
    ).toBe("");
    expect(readFileSync(join(project, "knip.config.ts"), "utf8")).not.toContain('"files"');
    await run(project, "pnpm knip\npnpm docs:check\nshellcheck --external-sources .ci/run");
    expect(await run(project, "pnpm --filter @repo/e2e test:engines --list")).toMatch(
      /firefox.*@smoke[\s\S]*webkit/,
    );
  });

  test("refuses a name at which pnpm generate would stop, and writes nothing", async () => {
    const outcome = await start(project, "pnpm new:collection unions label:text").ended;

    expect(outcome).toMatchObject({
      code: 1,
      output: expect.stringContaining("Python already uses this name"),
    });
    expect(await run(project, "git status --porcelain")).toBe("");
  });

  test("passes its checks and tests after following Collections to the letter", async () => {
    const blocks = blocksOf(join(project, "docs/collections.md"));
    expect(blocks.findLast(({ language }) => language === "sh").code).toContain(
      "pnpm lint\npnpm typecheck\npnpm test\n",
    );

    await follow(project, blocks.slice(0, 1));
    // These stay untouched: every type, required and optional, in the other scope; and a plain feature.
    const types = ["text", "long-text", "int", "number", "boolean", "date", "time", "enum:a/b-c"];
    const fields = [...types, "file"].flatMap((type, index) => [
      `field${index}:${type}`,
      `other${index}:${type}:optional`,
    ]);
    await run(project, `pnpm new:collection diary-entries ${fields.join(" ")} --scope user`);
    // And a chain of related ones, with the other types.
    await run(
      project,
      `pnpm new:collection customers name:text groupId:ref:customers:optional
      pnpm new:collection sites customerId:parent:customers name:text
      pnpm new:collection orders title:text siteId:ref:sites assigneeId:member:optional watcherIds:members photos:files cost:int:optional status:enum:open/doing/done --visible-to assigneeId,watcherIds --restrict cost=admin --on-device status=open/doing --history
      pnpm new:collection order-items orderId:parent:orders parcelId:ref:parcels packerId:member`,
    );
    await run(project, "pnpm new:feature todo-items\npnpm lint\npnpm contract:check");
    await follow(project, blocks.slice(1));

    await run(project, "pnpm knip");
    expect(await run(project, "pnpm db:generate")).toContain("No schema changes");
  });
});

describe("a project with roles of its own", () => {
  const project = inFolder("roles-app");

  test("passes its checks after an edit of one file, also with what it generated before", async () => {
    expect(await create("roles-app --minimal --yes")).toMatchObject({ code: 0 });
    await run(project, "pnpm new:collection parcels label:text\npnpm new:feature invoices --scope team");

    // All four are renamed, and there is a new one in the middle and at the bottom.
    const file = join(project, "packages/models/src/team-roles.ts");
    const roles = ["Boss", "Dispatcher", "Lead", "Technician", "Guest", "Applicant"].map(
      (label) => `  ${label.toLowerCase()}: { label: "${label}", hint: "A hint." },\n`,
    );
    const edited = readFileSync(file, "utf8")
      .replace(/(^ {2}\w+: \{ label: .*\n)+/m, roles.join(""))
      .replace('"admin"', '"dispatcher"')
      .replace('"member"', '"technician"')
      .replace('"viewer"', '"guest"');
    expect(edited).not.toMatch(/owner|admin|viewer/i);
    writeFileSync(file, edited);

    await run(project, "pnpm typecheck");
    await run(
      project,
      "pnpm test --filter=@repo/api --filter=@repo/web -- teams/ role app-shell parcels invoices",
    );
  });
});

describe("a full project", () => {
  const project = inFolder("my-app");

  test("is named, records the template's commit and says what to run next", async () => {
    expect(await create("my-app --yes", asOnWindows)).toEqual({
      code: 0,
      output: expect.stringMatching(/cd my-app\n +pnpm dev\n/),
    });

    expect(manifestOf(project)).toMatchObject({
      name: "my-app",
      template: { commit: expect.stringContaining(commit) },
    });
    expect(await run(project, "git ls-files --stage .ci/run")).toMatch(/^100755/);
  });

  test("runs pnpm dev and delivers a message", async () => {
    expect(await deliverMessage(project)).toContain("My App");
    expect(await run(project, "git status --porcelain")).toBe("");
  });
});

describe("a clone", () => {
  const clone = inFolder("clone");

  test("runs pnpm dev and delivers a message", async () => {
    await run(folder.path, 'git clone "$URL" clone', { URL: pathToFileURL(checkout).href });

    expect(await deliverMessage(clone)).toContain("Duplex");
  });

  test("refuses template:init while changes are not committed", async () => {
    appendFileSync(join(clone, "packages/codegen/src/project.ts"), "// A later change to the template.\n");

    const outcome = await start(clone, "pnpm template:init my-app --yes").ended;

    expect(outcome).toMatchObject({
      code: 1,
      output: expect.stringContaining("changes that are not committed"),
    });
    expect(manifestOf(clone).name).toBe("duplex");
  });
});
