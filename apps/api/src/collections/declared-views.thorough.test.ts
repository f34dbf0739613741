import {
  defineCollection,
  hasRole,
  lowestRole,
  member,
  members,
  parent,
  requiredLine,
  roleTo,
  TeamRole,
} from "@repo/models";
import { and, eq } from "drizzle-orm";
import { uuid } from "drizzle-orm/pg-core";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { z } from "zod";
import { serveDeclared } from "../testing/serve-declared.ts";
import { collectionTable } from "./collection-table.ts";
import { findHolders, findReaders } from "./find-readers.ts";
import { toStored } from "./stored.ts";
import { isVisibleTo, sees } from "./visibility.ts";

const fields = {
  title: requiredLine(40).default("A"),
  stage: z.enum(["draft", "it's out"]).nullable(),
  isOpen: z.boolean(),
  leadId: member().nullable(),
  crewIds: members(),
};

function declare(ofBinders = {}, ofSheets = {}) {
  const binders = defineCollection("sample-binders", { scope: "team", fields, ...ofBinders });
  const binderId = parent(binders).nullable();
  const sheets = defineCollection("sample-sheets", {
    scope: "team",
    fields: { ...fields, binderId },
    ...ofSheets,
  });
  return { binders, sheets };
}

const tablesOf = ({ binders, sheets }) => ({
  binders: collectionTable(binders, { leadId: uuid("Boss") }),
  sheets: collectionTable(sheets),
});

const declared = declare({ visibleTo: [{ namedIn: "leadId" }, { where: { stage: ["it's out", null] } }] });
const tables = tablesOf(declared);
const server = await serveDeclared(declared, { tables });
const { served, migrate } = server;
afterAll(() => server.close());

test("whatever is declared, each form of the condition finds the rows that the rules say", async () => {
  const team = await server.addTeam();
  const [teamId, { db }] = [team.id, served.platform];
  const { rows: readers } = await server.db.query(
    `select user_id as "userId", role from team_members where team_id = $1`,
    [teamId],
  );
  const userIds = readers.map(({ userId }) => userId);
  const [stages, role] = [[null, "draft", "it's out"], fc.constantFrom(...TeamRole.options)];
  const values = fc.record({
    stage: fc.constantFrom(...stages),
    isOpen: fc.boolean(),
    leadId: fc.constantFrom(null, ...userIds),
    crewIds: fc.subarray(userIds),
  });
  const binders = await served.binders.createMany(teamId, await fc.sample(values, { seed: 1, numRuns: 15 }));
  const sheets = await served.sheets.createMany(
    teamId,
    (await fc.sample(values, { seed: 2, numRuns: 60 })).map((sheet, index) => ({
      ...sheet,
      binderId: binders[index % 20]?.id,
    })),
  );

  const some = (model) =>
    fc
      .record(model, { requiredKeys: [], noNullPrototype: true })
      .filter((one) => Object.keys(one).length > 0);
  const where = some({
    stage: fc.subarray(stages, { minLength: 1 }),
    isOpen: fc.boolean().map((is) => [is]),
  });
  const condition = some({ role, namedIn: fc.constantFrom("leadId", "crewIds"), where });
  const rules = fc.record({
    roles: fc
      .oneof(fc.constant(lowestRole), role)
      .map((read) => ({ read, create: read, update: read, delete: read })),
    visibleTo: fc.option(fc.array(condition, { minLength: 1, maxLength: 3 }), { nil: undefined }),
  });

  const passes = ({ roles, visibleTo = [{}] }, row, reader) =>
    hasRole(reader.role, roles.read) &&
    visibleTo.some(
      ({ role = lowestRole, namedIn, where = {} }) =>
        hasRole(reader.role, role) &&
        (!namedIn || [row[namedIn]].flat().includes(reader.userId)) &&
        Object.entries(where).every(([key, listed]) => listed.includes(row[key])),
    );

  await fc.assert(
    fc.asyncProperty(rules, rules, fc.constantFrom(...readers), async (ofBinders, ofSheets, reader) => {
      const now = declare(ofBinders, ofSheets);
      const stored = toStored(now.sheets, tables.sheets);
      const platform = { collections: new Map([[now.binders.name, toStored(now.binders, tables.binders)]]) };
      const select = async (isSeen) =>
        new Set(
          (
            await db
              .select()
              .from(tables.sheets)
              .where(and(eq(tables.sheets.teamId, teamId), isSeen))
          ).map(({ id }) => id),
        );
      const isSeen = (sheet) =>
        passes(ofSheets, sheet, reader) &&
        binders.every((binder) => binder.id !== sheet.binderId || passes(ofBinders, binder, reader));
      const expected = new Set(sheets.filter(isSeen).map(({ id }) => id));

      expect(await select(sees(platform, stored, reader))).toEqual(expected);
      expect(await select(isVisibleTo(platform, stored, reader.userId))).toEqual(expected);
      const ids = sheets.map(({ id }) => id);
      const found = await findReaders(platform, db, stored, { scopeId: teamId, ids, userId: reader.userId });
      // It asks nothing if the role alone decides.
      const reads = (id) =>
        found.size > 0 ? found.get(id).includes(reader.userId) : hasRole(reader.role, ofSheets.roles.read);
      expect(new Set(ids.filter(reads))).toEqual(expected);
      const held = await findHolders(platform, db, stored, { scopeId: teamId, ids });
      const mine = held.filter(({ readerIds }) => readerIds.includes(reader.userId));
      expect(new Set(mine.map(({ id }) => id))).toEqual(expected);
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("children follow the columns that the latest migration says decide, and none once the view has gone", async () => {
  const { id: teamId, member } = await server.addTeam();
  const binder = await served.binders.create(teamId, { isOpen: true });
  await served.sheets.create(teamId, { isOpen: true, binderId: binder.id });
  async function movesChildren(change) {
    const before = await served.sheets.version(teamId);
    await server.db.query(`update sample_binders set ${change} where id = $1`, [binder.id]);
    return (await served.sheets.version(teamId)) > before;
  }
  const flip = "is_open = not is_open";
  expect([await movesChildren(`"Boss" = '${member.id}'`), await movesChildren(flip)]).toEqual([true, false]);

  const byOpen = tablesOf(declare({ visibleTo: [{ where: { isOpen: [true] } }, { role: roleTo.manage }] }));
  await migrate(tables, byOpen);
  expect([await movesChildren(`"Boss" = null`), await movesChildren(flip)]).toEqual([false, true]);

  await migrate(byOpen, tablesOf(declare()));
  expect(await movesChildren(flip)).toBe(false);
  const left = await server.db.query(
    "select from pg_trigger where tgname in ('collection_view', 'collection_parent') and tgrelid::regclass::text like 'sample%'",
  );
  expect(left.rowCount).toBe(0);
});
