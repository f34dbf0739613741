import { Id } from "@repo/models";
import { msg } from "@repo/models/language";
import { DrizzleQueryError, type SQL, sql } from "drizzle-orm";
import pg from "pg";
import { invalidFields } from "../core/app-error.ts";
import type { Queries } from "./database.ts";
import { rootCause } from "./errors.ts";

type Field = [path: string, text: string];

type Refusal = {
  message: string;
  couldBe(text: string, error: pg.DatabaseError): boolean;
  /** Where only a limit is known, which values of other columns may pass too: those in `pg_attribute` that have it. */
  hasLimit?(error: pg.DatabaseError): SQL;
};

const lengthIn = (message: string): number => Number(message.match(/\((\d+)\)/)?.[1] ?? 0);

const isQuoted = (text: string, { message }: pg.DatabaseError): boolean =>
  message.includes(`"${text}"`) || Date.parse(text) === Date.parse(message.match(/"(.*)"/)?.[1] ?? "");

const badTime: Refusal = {
  message: msg("Must be a date or time from the year 1 to 9999"),
  couldBe: isQuoted,
};

const badText: Refusal = {
  message: msg("Must not contain NUL or an incomplete character"),
  couldBe: (text) => text.includes("\0") || !text.isWellFormed(),
};

/** By Postgres's error code. It never names the column, so each says how to recognise the value. If several fit, all are named. */
const refusals: Record<string, Refusal> = {
  "22007": badTime,
  "22008": badTime,
  "22009": badTime,
  "22021": badText,
  "22P05": badText,
  "22P02": {
    message: msg("Is not of the kind that can be stored here"),
    couldBe: (text, error) => error.message.includes(`"${text}"`) || badText.couldBe(text, error),
  },
  "22003": {
    message: msg("Is out of the range that can be stored"),
    couldBe(text, { message, detail }) {
      // Only a decimal column gives its limit, as a power of ten. A sum that overflows quotes no value.
      const limit = 10 ** Number(detail?.match(/10\^(\d+)/)?.[1] ?? 0) - 1;
      return /".+"/.test(message) ? message.includes(`"${text}"`) : Math.abs(Number(text)) > limit;
    },
    hasLimit: ({ detail = "" }) =>
      sql`rtrim(format_type(atttypid, atttypmod), '[]') = ${`numeric(${detail.match(/\d+/g)?.slice(0, 2)})`}`,
  },
  "22001": {
    message: msg("Is too long to be stored"),
    couldBe: (text, { message }) => [...text].length > lengthIn(message),
    // Postgres adds the four bytes of a header.
    hasLimit: ({ message }) => sql`atttypmod = ${lengthIn(message) + 4}`,
  },
  "54000": {
    message: msg("Is too long to be stored"),
    // An entry of an index may take a third of a page.
    couldBe: (text) => Buffer.byteLength(text) > 2700,
    hasLimit: ({ constraint = null }) => sql`attrelid = to_regclass(quote_ident(${constraint}))`,
  },
};

/**
 * Turns Postgres's refusal of a value that the caller sent into a refusal of that field. It is a net under
 * schemas that allow more than their columns do. Any other error comes back as it is.
 */
export async function blameInput(db: Queries, error: unknown, input: object): Promise<unknown> {
  const cause = rootCause(error);
  if (!(cause instanceof pg.DatabaseError)) return error;
  const refusal = refusals[cause.code ?? ""];
  if (!refusal) return error;

  const suspects = listFields(input).filter(
    ([, text]) => wasSent(text, error) && refusal.couldBe(text, cause),
  );
  if (suspects.length === 0) return error;

  const hasLimit = suspects.length > 1 && refusal.hasLimit?.(cause);
  const blamed = hasLimit ? await narrow(db, suspects, hasLimit) : suspects;
  return invalidFields(Object.fromEntries(blamed.map(([path]) => [path, [refusal.message]])));
}

/** Those that are named like a column with that limit. If none is, at least ids are let off: they have columns of their own. */
async function narrow(db: Queries, suspects: Field[], hasLimit: SQL): Promise<Field[]> {
  const { rows } = await db.execute<{ name: string }>(
    sql`select replace(lower(attname), '_', '') as name from pg_attribute where ${hasLimit}`,
  );
  const isNamed = (key: string): boolean =>
    rows.some(({ name }) => name === key.toLowerCase().replaceAll("_", ""));
  const named = suspects.filter(([path]) => path.split(".").some(isNamed));
  const notIds = suspects.filter(([, text]) => !Id.safeParse(text).success);
  return [named, notIds].find((some) => some.length > 0) ?? suspects;
}

function listFields(value: unknown, path: string[] = []): Field[] {
  if (value instanceof Date) return [[path.join("."), String(value.toJSON())]];
  if (typeof value !== "object") return value === undefined ? [] : [[path.join("."), String(value)]];
  return Object.entries(value ?? {}).flatMap(([key, item]) => listFields(item, [...path, key]));
}

/** Whether the query that failed had this value: as it is, as a time, or inside an array or JSON. */
function wasSent(text: string, error: unknown): boolean {
  if (!(error instanceof DrizzleQueryError)) return true;
  return listFields(error.params).some(
    ([, param]) =>
      param === text ||
      (/^[[{]/.test(param) && [text, JSON.stringify(text)].some((form) => param.includes(form))) ||
      (param.endsWith("Z") && Date.parse(param) === Date.parse(text)),
  );
}
