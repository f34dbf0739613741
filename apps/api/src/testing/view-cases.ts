import { randomUUID } from "node:crypto";
import {
  bareOf,
  type Collection,
  type CollectionWhere,
  type FieldValues,
  hasRole,
  isNullable,
  type TeamRole,
} from "@repo/models";
import { z } from "zod";
import type { Platform } from "../platform.ts";
import type { TestServer } from "./test-server.ts";

// Makes up a row for each case that a declaration tells apart. It reads the rules a second time, in JavaScript, so that
// the test need not believe the API's own SQL.

export type CaseReader = { id: string; role: TeamRole };

export type CaseRow = { id: string; seenBy: string[]; isOnDevice: boolean };

type Team = { teamId: string; readers: CaseReader[] };

const matches = (row: FieldValues, where: CollectionWhere = {}): boolean =>
  Object.entries(where).every(([key, values]) => values.includes(row[key]));

const sees = ({ roles, visibleTo = [{}] }: Collection, row: FieldValues, reader: CaseReader): boolean =>
  hasRole(reader.role, roles.read) &&
  visibleTo.some(
    ({ role, namedIn, where }) =>
      (!role || hasRole(reader.role, role)) &&
      (!namedIn || [row[namedIn]].flat().includes(reader.id)) &&
      matches(row, where),
  );

const oneOfEach = <Item>(items: Item[], kindOf: (item: Item) => unknown): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(kindOf(item)), item])).values(),
];

/** Each mix of the values that the conditions tell apart, naming nobody, or one reader in one field. */
function listCases(
  { fields, relations, visibleTo = [], onDevice = {} }: Collection,
  { readers }: Team,
): FieldValues[] {
  const wheres = [onDevice, ...visibleTo.map(({ where = {} }) => where)];
  const named = [...new Set(visibleTo.flatMap(({ namedIn }) => namedIn ?? []))];
  let cases = named
    .flatMap((key) => readers.map(({ id }): FieldValues => ({ [key]: relations[key]?.isList ? [id] : id })))
    .concat({});

  for (const [key, field] of Object.entries(fields)) {
    if (!wheres.some((where) => key in where)) continue;
    const bare = bareOf(field);
    const all = [
      ...(bare instanceof z.ZodEnum ? bare.options : [true, false]),
      ...(isNullable(field) ? [null] : []),
    ];
    const values = oneOfEach(all, (value) => wheres.map((where) => where[key]?.includes(value)));
    cases = cases.flatMap((row) => values.map((value) => ({ ...row, [key]: value })));
  }
  return cases;
}

/** A value of a stored field's type. */
function sampleOf(schema: z.core.$ZodType): unknown {
  const bare = bareOf(schema);
  if (bare instanceof z.ZodEnum) return bare.options[0];
  if (bare instanceof z.ZodLiteral) return [...bare.values][0];
  if (bare instanceof z.ZodUnion) return bare.options.map(sampleOf)[0];
  if (bare instanceof z.ZodObject)
    return Object.fromEntries(Object.entries(bare.shape).map(([key, field]) => [key, sampleOf(field)]));
  const candidates = [randomUUID(), 1, true, "2030-01-31", "2030-01-31T12:00:00.000Z", "12:00:00", [], {}];
  return candidates.find((value) => z.safeParse(bare, value).success);
}

/** Made-up values would break them. */
const dropConstraints = (table: string): string => `do $$ declare statement text; begin
  for statement in
    select format('alter table %I drop constraint if exists %I cascade', '${table}', conname)
    from pg_constraint where conrelid = '${table}'::regclass and contype in ('c', 'f', 'u', 'x')
    union all select format('drop index if exists %s cascade', indexrelid::regclass)
    from pg_index where indrelid = '${table}'::regclass and indisunique and not indisprimary
  loop execute statement; end loop; end $$`;

/** Stores the cases, under each kind of parent, and says who should get each. */
export async function addViewCases(
  server: TestServer,
  platform: Platform,
  collection: Collection,
  team: Team,
): Promise<CaseRow[]> {
  const { name, parent, fields, Row } = collection;
  const shape = Row instanceof z.ZodObject ? Row.shape : fields;
  const stored = platform.collections.get(name);
  if (!stored) throw new Error(`No feature serves ${name}.`);
  const above = parent ? await addViewCases(server, platform, parent.collection, team) : [];
  const parents: (CaseRow | undefined)[] = oneOfEach(above, ({ seenBy, isOnDevice }) => [seenBy, isOnDevice]);
  if (!parent || z.safeParse(shape[parent.key], null).success) parents.push(undefined);

  const rows = parents.flatMap((over) =>
    listCases(collection, team).map((own) => {
      const filled = Object.keys(fields).map((key) => [key, sampleOf(shape[key])]);
      const values = {
        ...Object.fromEntries(filled),
        ...own,
        ...(parent && { [parent.key]: over?.id ?? null }),
      };
      const readers = team.readers.filter(({ id }) => !over || over.seenBy.includes(id));
      return {
        id: randomUUID(),
        values,
        seenBy: readers.filter((reader) => sees(collection, values, reader)).map(({ id }) => id),
        isOnDevice: matches(values, collection.onDevice) && (over?.isOnDevice ?? true),
      };
    }),
  );
  await server.db.query(dropConstraints(stored.tableName));
  await platform.db
    .insert(stored.table)
    .values(rows.map(({ id, values }) => ({ ...values, id, teamId: team.teamId })));
  return rows;
}
