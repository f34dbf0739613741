import { hash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { bareOf, type Collection, idsIn, mergeLists } from "@repo/models";
import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "../db/conditions.ts";
import type { Transaction } from "../db/database.ts";
import { prepare } from "../db/prepare.ts";
import type { Row, Values } from "./stored.ts";
import { collectionRewrites as rewrites } from "./tables.ts";

/** Whose changes to which collection. */
export type Author = { tx: Transaction; collection: Collection; userId: string | undefined };

type Rewrite = { digest: string; became: string };

const forget = prepare((db) =>
  db.delete(rewrites).where(isAnyOf(rewrites.digest, sql.placeholder("digests"))),
);

/** One spelling for each value: a time has several, and a file is its id. */
function plainly({ fields, relations }: Collection, key: string, value: unknown): unknown {
  const field = fields[key];
  if (relations[key]) return idsIn(value);
  return field && typeof value === "string" && bareOf(field) instanceof z.ZodISODateTime
    ? Date.parse(value)
    : value;
}

const isSame = (collection: Collection, key: string, a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(plainly(collection, key, a), plainly(collection, key, b));

const hashOf = (value: unknown): string => hash("sha256", JSON.stringify(value), "base64url");

const digestOf = ({ collection, userId }: Author, id: string, key: string, sent: unknown): string =>
  hashOf([userId, collection.name, id, key, plainly(collection, key, sent)]);

/** That the author sent this value, and the row has what it has. */
function toRewrite(author: Author, row: Row, key: string, sent: unknown): Rewrite {
  const digest = digestOf(author, row.id, key, sent);
  return { digest, became: hashOf([digest, plainly(author.collection, key, row[key])]) };
}

/** Whether the row has the value that was expected, or what became of that value when its author sent it. */
async function isAsExpected(author: Author, row: Row, key: string, expected: unknown): Promise<boolean> {
  const { tx, collection } = author;
  if (isSame(collection, key, row[key], expected)) return true;
  if (!collection.askOnConflict.includes(key)) return false;
  const { digest, became } = toRewrite(author, row, key, expected);
  return (await tx.$count(rewrites, and(eq(rewrites.digest, digest), eq(rewrites.became, became)))) > 0;
}

/** The fields that someone else has changed, and that this change would overwrite. A deletion has no `values`. */
export async function findConflicts(
  author: Author,
  row: Row,
  expected: Values,
  values?: Values,
): Promise<string[]> {
  const { collection } = author;
  const conflicts: string[] = [];
  for (const [key, seen] of Object.entries(expected)) {
    const isStoredAlready = values?.[key] !== undefined && isSame(collection, key, row[key], values[key]);
    const isHarmless = collection.relations[key]?.isList
      ? values !== undefined || new Set(idsIn(row[key])).isSubsetOf(new Set(idsIn(seen)))
      : isStoredAlready || (await isAsExpected(author, row, key, seen));
    if (!isHarmless && seen !== undefined) conflicts.push(key);
  }
  return conflicts;
}

/** For `members` and `files`, only what a change adds and removes counts, so that two changes never conflict. */
export function mergeExpectedLists(
  { relations }: Collection,
  row: Row,
  expected: Values,
  values: Values,
): Values {
  const lists = Object.keys(values).filter((key) => relations[key]?.isList && expected[key]);
  return Object.fromEntries(
    lists.map((key) => [key, mergeLists([row[key]].flat(), expected[key], [values[key]].flat())]),
  );
}

/** The values that an author has sent for a row. */
type Sent = { id: string; sent: Values };

const guardedKeys = ({ askOnConflict }: Collection, sent: Values): string[] =>
  [...new Set(askOnConflict)].filter((key) => sent[key] !== undefined);

/** Sending a value again ends the note about it, which could hide that a teammate has since put the old value back. */
export async function forgetRewrites(author: Author, changes: Sent[]): Promise<void> {
  const digests = changes.flatMap(({ id, sent }) =>
    guardedKeys(author.collection, sent).map((key) => digestOf(author, id, key, sent[key])),
  );
  if (digests.length > 0) await forget(author.tx, { digests });
}

/**
 * Changes that their author queued behind this one expect the values that it sent. Where a rule has altered one, or
 * the change was refused, this notes what the row has instead, so that nobody is in conflict with themselves.
 */
export async function noteRewrites(author: Author, written: { row: Row; sent: Values }[]): Promise<void> {
  const { tx, collection } = author;
  const altered = written.flatMap(({ row, sent }) =>
    guardedKeys(collection, sent)
      .filter((key) => !isSame(collection, key, row[key], sent[key]))
      .map((key) => toRewrite(author, row, key, sent[key])),
  );
  if (altered.length === 0) return;
  const set = { became: sql`excluded.became`, createdAt: sql`now()` };
  await tx.insert(rewrites).values(altered).onConflictDoUpdate({ target: rewrites.digest, set });
}

/** The same for a refused update, of its fields that were as expected. */
export async function noteRefused(author: Author, row: Row, expected: Values, values: Values): Promise<void> {
  const sent: Values = {};
  for (const [key, seen] of Object.entries(expected)) {
    if (await isAsExpected(author, row, key, seen)) sent[key] = values[key];
  }
  await forgetRewrites(author, [{ id: row.id, sent }]);
  await noteRewrites(author, [{ row, sent }]);
}
