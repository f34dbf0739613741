import { spawnSync } from "node:child_process";
import path from "node:path";
import { roleTo } from "@repo/models";
import { expect, test } from "vitest";
import { ROOT } from "../local/command.ts";
import { findUntranslated } from "../new-feature/untranslated.testing.ts";
import { planCollection } from "./plan.ts";
import { readRequest } from "./request.ts";

const plan = (line) => planCollection(ROOT, readRequest(line.split(" ")));

test("each field gets its schema and its control, and the collection is registered", () => {
  const { added, edited } = plan("sample-entries label:text state:enum:packed/sent dueOn:date:optional");
  const file = (ending) => [...added].find(([name]) => name.endsWith(ending))[1];

  expect(file("src/sample-entries.ts")).toMatch(
    /singular: "sample-entry".*z\.enum\(sampleEntryStateOptions\).*dueOn: Day\.nullable\(\)/s,
  );
  expect(file("src/sample-entries.ts")).toContain('askOnConflict: ["label","state","dueOn"]');
  expect(file("tables.ts")).toContain("collectionTable(sampleEntriesCollection);");
  expect(file("dialog.tsx")).toContain(
    '<Field name="dueOn" label={t(labels.dueOn)} hint={t("Optional")} type="date"',
  );
  expect([...added].join()).not.toMatch(/todo|<%/i);
  expect(edited.get("packages/models/src/contract.ts")).toContain(
    "sampleEntries: sampleEntriesCollection.contract,",
  );
});

test("names that an earlier release took still work: expected goes without asking, and a typed id keeps its word", () => {
  const code = [...plan("sample-entries expected:date tax:int taxId:text").added.values()].join();

  expect(code).not.toContain("askOnConflict");
  expect(code).toMatch(/"Tax": .*"Tax id": /s);
});

test("a view is declared, its restricted fields are asked for only by role, and none becomes the title", () => {
  const flags = `--visible-to leadId --visible-to crewIds --restrict code=${roleTo.manage}`;
  const code = [
    ...plan(`sample-entries code:text:optional leadId:member crewIds:members ${flags}`).added.values(),
  ].join();

  expect(code).toContain(
    'visibleTo: [{ role: roleTo.manage }, { namedIn: "leadId" },{ namedIn: "crewIds" }]',
  );
  expect(code).toContain("restricted: { code: roleTo.manage }");
  expect(code).toContain('{canUse("code") && (<Field name="code"');
  expect(code).toContain("const title = formatTime(row.createdAt)");
});

test("the query follows from the fields' types, and the tests' rows stay on the device", () => {
  const fields =
    "label:text notes:long-text state:enum:a/b/c isOld:boolean sort:boolean weight:int dueOn:date crewIds:members photos:files";
  const code = [...plan(`sample-entries ${fields} --on-device state=a/b,isOld=false`).added.values()].join();

  expect(code).toContain('onDevice: { state: ["a","b"],isOld: [false] }');
  expect(code).toContain(
    'query: { filter: ["state","isOld","crewIds"],sort: ["label","notes","weight","dueOn"],search: ["label","notes"] }',
  );
  expect(code).not.toMatch(/state: "c"|isOld: true/);
});

test.each(["user", "team"])("each word of a %s's page can be translated", (scope) => {
  const fields =
    "t:text:optional msg:long-text language:enum:a/b:optional isOld:boolean isNew:boolean:optional dueOn:date photos:files";
  const { added } = plan(`sample-entries ${fields} --scope ${scope}`);

  expect(findUntranslated(added)).toEqual([]);
  expect([...added.values()].join()).toContain('t("New sample entry")');
});

test("a user's own collection needs no team", () => {
  const code = [...plan("--scope user sample-entries label:text").added.values()].join();

  expect(code).toContain('scope: "user"');
  expect(code).not.toMatch(/teamId|roles:|<RequireTeam>/);
});

test.each([
  ["samples", "Usage: pnpm new:collection"],
  ["samples a:text --force", "Usage: pnpm new:collection"],
  ["samples a:text --scope world", 'team or user, not "world"'],
  ["sample a:text", "in the plural"],
  ["members a:text", "is taken"],
  ["collection-heads a:text", "is taken"],
  ["samples label", "needs a type"],
  ["samples label:string", "The types are text, long-text"],
  ["samples due_on:date", "in camel case"],
  ["samples :text", "in camel case"],
  ["samples a:text A:int", "in camel case"],
  ["samples dueOn:date dueON:int", "dueON is given twice"],
  ["samples version:int", "every collection uses"],
  ["samples teamId:text", "every collection uses"],
  ["samples userId:text --scope user", "every collection uses"],
  ["samples expected:int photos:files", "needs the name expected"],
  ["samples site:text siteId:member", 'both be labelled "Site"'],
  ["samples a:ref", "needs the collection that it names"],
  ["samples a:parent:optional", "needs the collection that it names"],
  ["samples a:ref:nowheres", "names nowheres, which does not exist"],
  ["samples a:ref:teams", "names teams, which is no collection"],
  ["samples a:ref:users", "use the type member"],
  ["samples a:parent:vans b:parent:depots", "at most one parent. Make the second b:ref:depots"],
  ["samples a:parent:samples", "cannot be its own parent"],
  ["samples a:ref:samples", "Use a:ref:samples:optional"],
  ["samples a:members --scope user", "names people of a team"],
  ["samples a:text --visible-to a", 'member or members, and "a" is none'],
  ["samples a:member --visible-to a,", 'and "" is none'],
  ["samples a:int:optional --restrict a", "needs a field, = and one of the roles"],
  ["samples a:int:optional --restrict a=nobody", "one of the roles"],
  [`samples a:int:optional --restrict b=${roleTo.manage}`, "names none of the fields"],
  [`samples a:int --restrict a=${roleTo.manage}`, "must end in :optional"],
  [`samples a:files --restrict a=${roleTo.manage},a=${roleTo.write}`, "the second role"],
  [`samples a:parent:vans:optional --restrict a=${roleTo.manage}`, "names the parent"],
  [`samples a:files --restrict a=${roleTo.manage} --scope user`, "their owner's alone"],
  ["samples a:boolean --on-device a", "needs a field, = and its values"],
  ["samples a:boolean --on-device b=true", "names none of the fields"],
  ["samples a:text --on-device a=x", "no enum or boolean"],
  ["samples a:enum:x/y --on-device a=x/z", "takes only the values x, y"],
  ["samples a:boolean --on-device a=", "takes only the values true, false"],
  ["samples a:enum:x/y --on-device a=x,a=y", "the second for that field"],
  ["samples limit:boolean --on-device limit=true", "cannot filter by"],
  [`samples a:boolean:optional --on-device a=true --restrict a=${roleTo.manage}`, "would give away"],
  ["samples xmin:int", "Postgres has"],
  ["samples constructor:text", "every object has"],
  ["samples state:enum", "needs its options"],
  ["samples state:enum:optional", "needs its options"],
  ["samples state:enum:a//b", "needs its options"],
  ["samples state:enum:a/a", "needs its options"],
  ["samples state:enum:a,b", "needs its options"],
  ["samples a:text:required", 'ends in ":required"'],
  ["samples a:text:optional:", "Only :optional may follow"],
])("%s is refused", (line, reason) => {
  expect(() => plan(line)).toThrow(reason);
});

test("the command shows a refusal without a stack, and fails", () => {
  const script = path.join(ROOT, "scripts/new-collection.ts");

  expect(
    spawnSync(process.execPath, [script, "samples", "a:text", "b:colour"], { encoding: "utf8" }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^\nThe field "b:colour" has an unknown type.*\n\n$/),
  });
});
