import { randomUUID } from "node:crypto";
import { CollectionFile, type FieldValues, idsIn, NewCollectionFile } from "@repo/models";
import { Refusal } from "../refusal.ts";
import type { Database, Table } from "./database.ts";

const fileKeys = ({ collection: { relations } }: Table): string[] =>
  Object.keys(relations).filter((key) => relations[key]?.type === "file");

/** The values, with each file as a row has it. */
export function describeFiles({ files }: Database, table: Table, values: FieldValues): FieldValues {
  function describe(key: string, file: unknown): unknown {
    if (Array.isArray(file)) return file.map((one) => describe(key, one));
    const { data: named } = NewCollectionFile.safeParse(file);
    if (named && !files.has(named.id)) files.set(named.id, { ...named, isReady: false });
    const known = files.get(idsIn(file).join());
    if (!known) throw new Refusal("VALIDATION_FAILED", { fields: { [key]: ["There is no such file"] } });
    return CollectionFile.parse(known);
  }
  const given = fileKeys(table).filter((key) => values[key]);
  return { ...values, ...Object.fromEntries(given.map((key) => [key, describe(key, values[key])])) };
}

/** Stores a file's bytes, and makes it ready in the rows that name it. Returns its id. */
export function addFile(database: Database, content: File, id: string = randomUUID()): string {
  const { name, type, size } = database.files.get(id) ?? content;
  database.files.set(id, { id, name, type, size, isReady: true, content });
  database.transaction(() => {
    for (const table of database.tables.values()) {
      for (const row of table.rows.values()) {
        if (fileKeys(table).some((key) => idsIn(row[key]).includes(id)))
          database.put(table, describeFiles(database, table, row));
      }
    }
  });
  return id;
}

export function readFile({ files }: Database, id: string): File {
  const content = files.get(id)?.content;
  if (!content) throw new Refusal("NOT_FOUND");
  return content;
}
