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
import { blocksOf, follow, isStep } from "./follow-docs.ts";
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
    const blocks = blocksOf(join(project, "docs/add-a-feature.md")).filter(isStep);
    expect(blocks.at(-1).code).toContain("pnpm lint\npnpm typecheck\npnpm test\n");

    await follow(project, blocks.slice(0, 1));
    await run(project, "pnpm lint\npnpm contract:check");
    // Only the tests that differ from those of a minimal project, whose whole suite runs in tutorial.test.ts.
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

describe("a project with roles of its own", () => {
  const project = inFolder("roles-app");

  test("passes its checks after an edit of one file, also with what it generated before", async () => {
    expect(await create("roles-app --minimal --yes")).toMatchObject({ code: 0 });
    expect(manifestOf(project).template).toMatchObject({ kind: "minimal" });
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
