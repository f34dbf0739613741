// Real projects take this checkout's last commit, or a clone of it with later changes. The tests run in order.
import { existsSync, mkdtempDisposableSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { blocksOf } from "./follow-docs.ts";
import { releaseCommits } from "./releases.ts";
import { run, start } from "./terminal.ts";

const checkout = join(import.meta.dirname, "../../..");
const folder = mkdtempDisposableSync(join(tmpdir(), "updated projects "));
afterAll(() => folder.remove());

const env = { TEMPLATE_URL: pathToFileURL(checkout).href };
const commitAll = "git add --all; git commit --quiet --message 'Some work'";
const read = (project, path) => readFileSync(join(project, path), "utf8");

function replace(project, path, before, after) {
  expect(read(project, path)).toContain(before);
  writeFileSync(join(project, path), read(project, path).replace(before, after));
}

async function clone(name, commit = "HEAD") {
  await run(
    folder.path,
    `git clone --quiet "$TEMPLATE_URL" ${name}; cd ${name}; git checkout --quiet -B main ${commit}`,
    env,
  );
  return join(folder.path, name);
}

const isShallow = (await run(checkout, "git rev-parse --is-shallow-repository")) === "true";

describe.skipIf(isShallow)("a project that lacks the command", () => {
  const wayIn = blocksOf(join(checkout, "docs/template-updates.md")).find(({ code }) =>
    code.includes("exec node"),
  );

  test.each([
    [1, "--blank", "new:feature parcels"],
    [2, "--minimal", "new:collection parcels label:text"],
  ])("of release %i is updated, and its own feature passes its tests", async (release, kind, generator) => {
    const project = await clone(`release-${release}/my-app`, releaseCommits[release - 1]);
    await run(
      project,
      `npx --yes pnpm@12.29.0 template:init my-app ${kind} --yes; npx --yes pnpm@12.29.0 ${generator}`,
    );
    replace(
      project,
      "apps/api/src/http/context.ts",
      "  requestId: string;",
      "  /** Ours. */\n  requestId: string;",
    );
    await run(project, commitAll);
    const before = await run(project, "git rev-parse main");

    const output = await run(project, `${wayIn.code.trim()} --no-tests`, env);

    expect(output).toContain("## From release 2");
    expect(output.includes("## From release 1")).toBe(release === 1);
    expect(await run(project, "git status --porcelain; git branch --show-current")).toMatch(
      /^template-update-\w+$/,
    );
    expect(await run(project, "git rev-parse main")).toBe(before);
    expect(await run(project, "git diff --name-only main HEAD -- '*parcel*'")).toBe("");
    expect(await run(project, "git diff --name-status main HEAD -- 'apps/api/migrations/*.sql'")).toMatch(
      /^A\t\S+_template_update\.sql$/,
    );
    expect(read(project, "apps/api/src/core/request-context.ts")).toContain("/** Ours. */");
    expect(await run(project, "git ls-files '*chat*' '*board-tasks*' '*integrations*'")).toBe("");

    const tests = await run(project, "pnpm test --filter=@repo/api --filter=@repo/web -- parcels");
    expect(tests.match(/Tests +\d+ passed/g)).toHaveLength(2);
    await run(project, "pnpm install --frozen-lockfile; pnpm knip");
  });
});

describe("a new project", () => {
  const [project, template] = [join(folder.path, "my-app"), join(folder.path, "template")];
  const update = (flags) =>
    start(project, `pnpm template:update --from ../template --no-tests ${flags}`).ended;

  test("is refused an update while work is not committed", async () => {
    await Promise.all([clone("my-app"), clone("template")]);
    await run(project, "pnpm template:init my-app --minimal --yes; pnpm new:feature parcels");

    expect(await update("")).toMatchObject({
      code: 1,
      output: expect.stringContaining("changes that are not committed"),
    });
  });

  test("is shown what would change and conflict, and stays as it is", async () => {
    replace(project, "SECURITY.md", "# Security", "# Our security");
    await run(project, `git rm --quiet docs/limits.md; pnpm i18n:add fr; pnpm i18n:extract; ${commitAll}`);
    replace(template, "SECURITY.md", "# Security", "# Safety");
    replace(template, "docs/limits.md", "# Limits", "# Bounds");
    await run(template, `pnpm new:feature notes; pnpm i18n:extract --template; ${commitAll}`);
    const state = "git status --porcelain --ignored; git for-each-ref; ls .git";
    const before = await run(project, state);

    const { code, output } = await update("--dry-run");

    expect(code).toBe(0);
    expect(output).toContain("A\tapps/api/src/features/notes/index.ts");
    expect(output).toMatch(/conflicts in:\n\n {2}SECURITY\.md\n\n/);
    expect(await run(project, state)).toBe(before);
  });

  test("can give up at a conflict, by the line that it is shown", async () => {
    const state = "git status --porcelain; git branch --verbose";
    const before = await run(project, state);

    await run(project, /Or give up: +(.+)/.exec((await update("")).output)[1]);

    expect(await run(project, state)).toBe(before);
    expect(await start(project, "pnpm template:update --continue").ended).toMatchObject({
      code: 1,
      output: expect.stringContaining("No update is waiting"),
    });
  });

  test("stops at a real conflict, and goes on once that is resolved", async () => {
    expect(await update("")).toMatchObject({
      code: 1,
      output: expect.stringMatching(/lines in:\n\n {2}SECURITY\.md\n\n[\s\S]*--continue/),
    });
    expect(await start(project, "pnpm template:update --continue").ended).toMatchObject({
      code: 1,
      output: expect.stringContaining("still have a conflict's marks"),
    });

    await run(project, "git checkout --ours SECURITY.md; pnpm template:update --continue");

    expect(await run(project, "git status --porcelain")).toBe("");
    expect(read(project, "apps/api/src/features/index.ts")).toMatch(
      /parcelsFeature\(platform\),\n.*notesFeature/,
    );
    expect(await run(project, "cat apps/api/migrations/*_template_update.sql")).toMatch(
      /^CREATE TABLE "notes"/,
    );
    expect(
      ["docs/limits.md", ".data", ".git/template-update"].filter((path) => existsSync(join(project, path))),
    ).toEqual([]);
  });

  test("has its own catalogs as they were, beside the template's newer one", async () => {
    expect(await run(project, "git diff --name-only main HEAD -- '*.po'")).toBe(
      "packages/locales/catalogs/template/es.po",
    );
    expect(read(project, "packages/locales/catalogs/es.po")).toContain("features/parcels/");
    expect(read(project, "packages/locales/catalogs/template/es.po")).toContain("features/notes/");
    expect(read(project, "packages/locales/catalogs/template/es.po")).not.toContain("features/chat/");
    expect(await run(project, "pnpm i18n:extract")).toMatch(
      /es: \d\d? of \d+ messages are missing[\s\S]*fr: /,
    );
  });

  test("takes the parts that it asks for, also after the last update was squashed", async () => {
    await run(project, `git checkout --quiet main; git merge --quiet --squash @{-1}; ${commitAll}`);

    expect(await update("--with board --with integrations")).toMatchObject({
      code: 0,
      output: expect.stringContaining("its checks pass"),
    });

    expect(JSON.parse(read(project, "package.json")).template).toMatchObject({
      kind: "minimal",
      with: ["board", "integrations"],
    });
    expect(await run(project, "git grep -l 'CREATE TABLE \"board_tasks\"'")).toMatch(
      /^apps\/api\/migrations\/\S+$/,
    );
    expect(read(project, "SECURITY.md")).toContain("# Our security");
    expect(await update("")).toMatchObject({ code: 0, output: expect.stringContaining("is up to date") });
  });
});
