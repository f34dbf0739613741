// One minimal project, made by following docs/tutorial.md in a clone of this checkout's last commit. The checks take
// minutes, so other pages add their code before the tutorial's step that runs them. The tests run in order.
import { mkdtempDisposableSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test, vi } from "vitest";
import { blocksOf, follow, isStep } from "./follow-docs.ts";
import { installStandIns } from "./stand-ins.ts";
import { run, start } from "./terminal.ts";
import { visitClinic } from "./visit-clinic.ts";

const checkout = join(import.meta.dirname, "../../..");
const folder = mkdtempDisposableSync(join(tmpdir(), "tutorial project "));
afterAll(() => folder.remove());

const project = join(folder.path, "vet-clinic");
const host = join(folder.path, "host");
// For every block, so that no edit of the page can reach GitHub or a server.
const env = { ...installStandIns(host), TEMPLATE_URL: pathToFileURL(checkout).href };
const read = (...path) => readFileSync(join(...path), "utf8");

const remaining = blocksOf(join(checkout, "docs/tutorial.md"));

/** Takes all the blocks that are left before that section, so that none is skipped. */
function upTo(heading) {
  const end = remaining.findIndex(({ section }) => section.includes(heading));
  expect(end, `blocks before "${heading}"`).toBeGreaterThan(0);
  return remaining.splice(0, end);
}

describe("the tutorial's minimal project", () => {
  test("records its kind, and has no example and no file that nothing uses", async () => {
    await follow(folder.path, remaining.splice(0, 1), { env });

    expect(JSON.parse(read(project, "package.json")).template).toMatchObject({ kind: "minimal" });
    expect(
      await run(
        project,
        "git ls-files '*chat*' '*counter*' '*board-tasks*' '*people-directory*' '*integrations*'",
      ),
    ).toBe("");
    expect(read(project, "knip.config.ts")).not.toContain('"files"');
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

  test("keeps the tutorial's promises in its production build", async () => {
    await follow(project, upTo("Run the production build"), { env });
    const visit = vi.fn(visitClinic);

    await follow(project, upTo("Run the checks"), { env, visit });

    expect(visit).toHaveResolvedTimes(1);
  });

  test("passes its checks and tests, after also following Collections and Recipes to the letter", async () => {
    const blocks = blocksOf(join(project, "docs/collections.md")).filter(isStep);
    const checks = upTo("Deploy");
    expect(checks[0].code).toContain("pnpm lint\npnpm typecheck\npnpm test\n");
    expect(blocks.pop().code, "Collections ends with the same checks").toBe(checks[0].code);

    await follow(project, blocks.slice(0, 1));
    // These stay untouched: every type, required and optional, in the other scope.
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
    await run(project, "pnpm lint\npnpm contract:check");
    await follow(project, blocks.slice(1));
    // Among these is a plain feature.
    await follow(project, blocksOf(join(project, "docs/recipes.md")));
    await follow(project, checks, { env });

    await run(project, "pnpm knip");
    expect(await run(project, "pnpm db:generate")).toContain("No schema changes");
  });

  test("is released to a stand-in for a server, with each setting that Compose requires", async () => {
    await follow(project, remaining, { env });

    for (const app of ["api", "web"]) {
      expect(read(host, "containers")).toMatch(new RegExp(` ${app} ghcr.io/ada/project/${app}:.* healthy`));
    }
    const required = read(host, "server/app/compose.yaml").match(/\w+(?=:\?)/g);
    expect(read(host, "server/app/.env").match(/^\w+(?==.)/gm)).toEqual(expect.arrayContaining(required));
  });
});
