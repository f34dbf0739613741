import { spawnSync } from "node:child_process";
import { globSync, mkdirSync, mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../local/command.ts";
import { fillTemplate } from "./fill-template.ts";
import { plainFeature, planFeature } from "./plan.ts";
import { readRequest } from "./request.ts";
import { findUntranslated } from "./untranslated.testing.ts";
import { writeFeature } from "./write.ts";

test("a feature is spelled to suit each place, and is registered in each list", () => {
  const { added, edited } = planFeature(ROOT, "sample-entries");

  expect(added.get("apps/api/src/features/sample-entries/tables.ts")).toMatch(
    /sampleEntries = pgTable\(\s*"sample_entries"/,
  );
  expect(added.get("packages/models/src/sample-entries.ts")).toContain('"sample-entry.changed"');
  expect(added.get("apps/web/src/features/sample-entries/feature.ts")).toContain(
    'label: msg("Sample entries")',
  );
  expect([...added].join()).not.toMatch(/todo/i);
  expect(edited.get("packages/models/src/contract.ts")).toContain(
    "sampleEntries: sampleEntriesContract,\n};",
  );
  expect(edited.get("apps/api/src/features/index.ts")).toContain(
    "...sampleEntriesFeature(platform),\n    },",
  );
  expect(edited.get("apps/web/src/features/index.ts")).toContain("sampleEntriesFeature,\n];");
});

test("a feature belongs to a user unless a team is asked for, whose roles stand in for access rules", () => {
  function plan(...flags) {
    const { name, scope } = readRequest(["sample-entries", ...flags]);
    return [...planFeature(ROOT, name, plainFeature(scope)).added].join();
  }

  expect(plan()).toContain("access-rules");
  expect(plan()).not.toMatch(/team|<%/i);
  expect(plan("--scope", "team")).toContain('path: "/teams/:teamId/sample-entries"');
  expect(plan("--scope", "team")).not.toMatch(/access-rules|userId|<%/);
});

test.each([
  ["entries --scope teams", 'The scope is user or team, not "teams".'],
  ["entries --scope", "argument missing.\nUsage"],
  ["entries --team", "Unknown option '--team'.\nUsage"],
  ["entries team", "Usage"],
  ["--scope team", "Usage"],
])("the arguments %s are refused", (args, reason) => {
  expect(() => readRequest(args.split(" "))).toThrow(reason);
});

test.each(["user", "team"])("each word of a %s's page can be translated", (scope) => {
  expect(findUntranslated(planFeature(ROOT, "sample-entries", plainFeature(scope)).added)).toEqual([]);
});

test.each([
  "<Button icon={Plus}>new one</Button>",
  "<p>due {day}</p>",
  '<Field hint="optional" />',
  "<IconButton label={`edit`} />",
  'const title = row.name ?? "Untitled";',
  "<Field label={labels.name} />",
])("%s would be noticed as untranslated", (code) => {
  expect(findUntranslated(new Map([["apps/web/page.tsx", code]]))).toHaveLength(1);
});

test("conditions nest, and a tag on a line of its own leaves no blank one", () => {
  const template = "<%if a%>\n<%if b%>both<%else%>only <%a%><%end%>\n<%else%>\nneither\n<%end%>\n";

  expect(fillTemplate(template, { a: "$&", b: false })).toBe("only $&\n");
  expect(fillTemplate(template, { a: "A", b: true })).toBe("both\n");
  expect(fillTemplate(template, { a: "", b: true })).toBe("neither\n");
});

test("a template that is blank or absent is neither written nor registered", () => {
  using templates = mkdtempDisposableSync(path.join(tmpdir(), "templates-"));
  for (const [file, text] of [
    ["api/index.ts", "export {};"],
    ["web/feature.ts", "<%if team%>export {};<%end%>\n"],
  ]) {
    mkdirSync(path.join(templates.path, path.dirname(file)));
    writeFileSync(path.join(templates.path, `${file}.template`), text);
  }

  const plan = planFeature(ROOT, "sample-entries", { ...plainFeature("user"), templates: templates.path });

  expect([...plan.added.keys()]).toEqual(["apps/api/src/features/sample-entries/index.ts"]);
  expect([...plan.edited.keys()]).toEqual(["apps/api/src/features/index.ts"]);
});

test.each([
  ["SampleEntries", "Use lowercase words joined by dashes"],
  ["../entries", "Use lowercase words joined by dashes"],
  ["3d-models", "Use lowercase words joined by dashes"],
  [`${"a".repeat(30)}s`, "up to 30 characters"],
  ["sample-entry", "in the plural, as in sample-entries."],
  ["sheep", "in the plural, as in sheep-items."],
  ["users", "is taken"],
  ["errors", "errors.ts exists"],
  ["sessions", "has `pgTable("],
  ["pages", "has `export type Page`"],
  ["dates", "`Date` already means something else"],
  ["forms", "`Form` already means something else"],
])("%s is refused", (name, reason) => {
  expect(() => planFeature(ROOT, name)).toThrow(reason);
});

test("a name may be that of an option in the generated code", () => {
  expect([...planFeature(ROOT, "actions").added.keys()]).toContain("packages/models/src/actions.ts");
});

test.each(["languages", "phrases", "msgs"])("translation leaves the name %s free", (name) => {
  expect([...planFeature(ROOT, name).added.keys()]).toContain(`packages/models/src/${name}.ts`);
});

test("the command shows a refusal without a stack, and fails", () => {
  const script = path.join(ROOT, "scripts/new-feature.ts");

  expect(spawnSync(process.execPath, [script, "users"], { encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^\nThe name users is taken: .* Choose another\.\n\n$/),
  });
});

test("if no migration can be generated, nothing stays behind", () => {
  using root = mkdtempDisposableSync(path.join(tmpdir(), "project-"));
  mkdirSync(path.join(root.path, "apps/api/migrations"), { recursive: true });
  writeFileSync(path.join(root.path, "apps/api/package.json"), "{}");
  const before = globSync("**", { cwd: root.path });

  expect(() => writeFeature(root.path, planFeature(ROOT, "sample-entries"))).toThrow("nothing was added");

  expect(globSync("**", { cwd: root.path })).toEqual(before);
});
