import { cpSync, mkdirSync, mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { roleTo } from "@repo/models";
import { afterAll, expect, test } from "vitest";
import { ROOT } from "../local/command.ts";
import { planCollection } from "./plan.ts";
import { readRequest } from "./request.ts";

const project = mkdtempDisposableSync(path.join(tmpdir(), "targets-"));
afterAll(() => project.remove());

const machinery = (file) => JSON.stringify(pathToFileURL(path.join(ROOT, "packages/models/src", file)));
const storeOf = (name, model) => `export const ${name} = defineCollectionStore(${model});`;

// Depots have a page from before there were panels, and vans one with a panel.
const files = {
  "package.json": '{ "type": "module" }',
  "packages/models/src/index.ts": 'export * from "./fleet.ts";',
  "packages/models/src/fleet.ts": `
import { defineCollection, member, parent, ref } from ${machinery("collection/index.ts")};
import { Day, requiredLine } from ${machinery("fields.ts")};
const name = requiredLine(40);
export const depots = defineCollection("depots", { scope: "team", fields: { name, openedOn: Day }, roles: { create: "${roleTo.manage}" } });
export const vans = defineCollection("vans", { scope: "team", fields: { name, depotId: ref(depots), driverId: member() } });
export const tyres = defineCollection("tyres", { scope: "team", fields: { vanId: parent(vans).nullable() } });
export const logs = defineCollection("logs", { scope: "team", fields: { name } });
export const diaries = defineCollection("diaries", { scope: "user", fields: { name } });`,
  "apps/web/src/features/depots/depots-store.ts": storeOf("DepotsStore", "depots"),
  "apps/web/src/features/fleet/vans-store.ts": storeOf("VansStore", "vans"),
  "apps/web/src/features/fleet/tyres-store.ts": storeOf("TyresStore", "tyres"),
  "apps/web/src/features/fleet/vans-page.tsx": "<RowPanel store={VansStore} />",
};
for (const [file, text] of Object.entries(files)) {
  mkdirSync(path.dirname(path.join(project.path, file)), { recursive: true });
  writeFileSync(path.join(project.path, file), text);
}
for (const file of [
  "packages/models/src/contract.ts",
  "apps/api/src/features/index.ts",
  "apps/web/src/features/index.ts",
])
  cpSync(path.join(ROOT, file), path.join(project.path, file));

function plan(line) {
  const { added } = planCollection(project.path, readRequest(line.split(" ")));
  return (ending) => [...added].find(([name]) => name.endsWith(ending))?.[1];
}

test("a target is found wherever it is declared, and the tests create all that it needs, in order", () => {
  const file = plan("trips vanId:ref:vans");

  expect(file("src/trips.ts")).toMatch(/import { vans } from "\.\/fleet\.ts".*vanId: ref\(vans\)/s);
  expect(file("dialog.tsx")).toContain('import { VansStore } from "../fleet/vans-store.ts";');
  expect(file("src/trips.ts")).toContain('filter: ["vanId"]');
  expect(file("trips.test.ts")).toMatch(
    /owner\.api\.createDepot.*openedOn: "2030-01-31".*\n.*member\.api\.createVan.*depotId, driverId: member\.id/,
  );
  expect(file("page.test.tsx")).toMatch(/mockCollection\(mocks, depots.*\n.*mockCollection\(mocks, vans/);
});

test("a target's optional parent is named by the row that it was created for", () => {
  expect(plan("checks tyreId:ref:tyres")("checks.test.ts")).toContain("createTyre({ teamId, vanId, })");
});

test.each([
  ["vanId:parent:vans", false],
  ["vanId:parent:vans:optional", true],
  ["depotId:parent:depots", true],
])("a child with %s has a section, and a page only if some rows would be out of reach", (field, hasPage) => {
  const file = plan(`repairs ${field} note:text`);

  expect(file("repairs-section.tsx")).toContain("<ChildList");
  expect(file("repairs/page.tsx") !== undefined).toBe(hasPage);
  expect(file("feature.ts").includes('href: "/repairs"')).toBe(hasPage);
});

test.each([
  ["trips a:ref:diaries", "whose scope is user"],
  ["trips a:ref:vans --scope user", "whose scope is team"],
  ["trips a:ref:logs", "has no store"],
  ["trips a:ref:van", "The collections are depots, diaries, logs, tyres, vans."],
])("%s is refused", (line, reason) => {
  expect(() => plan(line)).toThrow(reason);
});
