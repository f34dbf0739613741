import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import {
  type CollectionChange,
  decidingFieldsOf,
  type FieldValues,
  idsIn,
  mergeLists,
  toFieldErrors,
} from "@repo/models";
import { z } from "zod";
import { Refusal } from "../refusal.ts";
import type { Database, Row, Table } from "./database.ts";
import { describeFiles } from "./files.ts";

// What the API does with a change, less its roles and rules. Call each in a `transaction`.

export function createRow(
  database: Database,
  table: Table,
  id: string | undefined,
  values: FieldValues,
): Row {
  return database.put(table, { ...describeFiles(database, table, values), id: id ?? randomUUID() });
}

export function updateRow(
  database: Database,
  table: Table,
  id: string,
  values: FieldValues,
  expected: FieldValues = {},
): Row {
  const row = find(table, id);
  const wanted = describeFiles(database, table, values);
  const unmerged = { ...expected };
  for (const [key, { isList }] of Object.entries(table.collection.relations)) {
    if (!isList || !wanted[key] || !expected[key]) continue;
    wanted[key] = mergeLists([row[key]].flat(), expected[key], [wanted[key]].flat());
    delete unmerged[key];
  }
  checkExpected(table, row, unmerged, wanted);
  const updated = database.put(table, { ...row, ...wanted });
  if (decidingFieldsOf(table.collection).some((key) => updated[key] !== row[key]))
    versionChildren(database, table, id);
  return updated;
}

/** So that they enter and leave the device with their parent. */
function versionChildren(database: Database, { collection }: Table, id: string): void {
  for (const table of database.tables.values()) {
    const { parent } = table.collection;
    if (parent?.collection.name !== collection.name) continue;
    for (const row of [...table.rows.values()].filter((child) => child[parent.key] === id))
      versionChildren(database, table, database.put(table, row).id);
  }
}

export function removeRow(database: Database, table: Table, id: string, expected: FieldValues = {}): void {
  checkExpected(table, find(table, id), expected, {});
  table.rows.delete(id);
  const uses = [...database.tables.values()].flatMap((other) =>
    Object.entries(other.collection.relations).flatMap(([key, relation]) =>
      relation.type === "row" && relation.target === table.collection.name ? { other, key, ...relation } : [],
    ),
  );
  // A row that goes with its parent holds nothing back.
  uses.sort((a, b) => Number(b.onDelete === "cascade") - Number(a.onDelete === "cascade"));
  for (const { other, key, onDelete } of uses) {
    for (const row of other.rows.values()) {
      if (row[key] !== id) continue;
      if (onDelete === "cascade") removeRow(database, other, row.id);
      else if (onDelete === "clear") database.put(other, { ...row, [key]: null });
      else throw new Refusal("CONFLICT", { message: `Some ${other.collection.name} still use this.` });
    }
  }
}

/** A client's change. Returns the row, unless it is deleted. */
export function applyChange(
  database: Database,
  table: Table,
  { type, id = randomUUID(), values = {}, expected, ifExists }: Omit<CollectionChange, "collection">,
  userId = "",
): Row | undefined {
  const { New, Changes, namedChanges, relations } = table.collection;

  function parse(schema: z.ZodObject): FieldValues {
    const { data, error } = schema.safeParse(values);
    if (error) throw new Refusal("VALIDATION_FAILED", { fields: toFieldErrors(error) });
    for (const [key, relation] of Object.entries(relations)) {
      const targets = relation.type === "row" && database.tables.get(relation.target)?.rows;
      if (targets && idsIn(data[key]).some((target) => !targets.has(target)))
        throw new Refusal("VALIDATION_FAILED", { fields: { [key]: ["No longer exists"] } });
    }
    return data;
  }

  if (type === "create") return createRow(database, table, id, table.collection.ServerNew.parse(parse(New)));
  if (type === "update") return updateRow(database, table, id, parse(Changes), expected);
  if (type === "delete") {
    if (!ifExists || table.rows.has(id)) removeRow(database, table, id, expected);
    return undefined;
  }
  const named = namedChanges[type];
  if (!named) throw new Refusal("NOT_FOUND", { missing: "route" });
  const changes = named.predict(find(table, id), parse(z.object(named.input ?? {})), { userId });
  return updateRow(database, table, id, table.collection.ServerChanges.parse(changes), expected);
}

export function find({ rows }: Table, id: string): Row {
  const row = rows.get(id);
  if (!row) throw new Refusal("NOT_FOUND", { missing: "row" });
  return row;
}

function checkExpected({ collection }: Table, row: Row, expected: FieldValues, wanted: FieldValues): void {
  const isStored = (key: string, value: unknown): boolean =>
    collection.relations[key]
      ? value !== undefined && isDeepStrictEqual(idsIn(value), idsIn(row[key]))
      : isDeepStrictEqual(value, row[key]);
  const keys = Object.keys(expected).filter(
    (key) => !isStored(key, expected[key]) && !isStored(key, wanted[key]),
  );
  if (keys.length === 0) return;
  throw new Refusal("CONFLICT", {
    conflict: Object.fromEntries(keys.map((key) => [key, row[key]])),
    fields: Object.fromEntries(keys.map((key) => [key, ["Someone else has changed this"]])),
  });
}
