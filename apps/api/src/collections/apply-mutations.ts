import { errorStatus, hasRole, mayUseField, type TeamRole } from "@repo/models";
import { AppError } from "../core/app-error.ts";
import type { Queries } from "../db/database.ts";
import { blameInput } from "../db/refused-value.ts";
import { roleRefusal } from "../platform/access/team-access.ts";
import type { Platform } from "../platform.ts";
import { blame, blamedFor, type Change, type LockedContext, type Outcome } from "./change.ts";
import { noteRefused } from "./conflicts.ts";
import { findReaders } from "./find-readers.ts";
import {
  type Caller,
  type Earlier,
  insertMutations,
  restoreRefusal,
  type StoredMutation,
  saveRefusal,
} from "./mutations.ts";
import { toOutgoing } from "./outgoing.ts";
import type { Reach } from "./reach.ts";
import { inConflict, mutationIdTaken, noSuchRow, restrictedField } from "./refusals.ts";
import type { Row } from "./stored.ts";
import type { Writer } from "./write.ts";

/** A client's change, with the writer that makes it and the role that it needs. */
export type Step = Change & { writer: Writer; needed: TeamRole };

/** What is stored or refused as a whole. Its steps carry its id too. */
export type Mutation = { mutationId?: string; attempt?: number; steps: [Step, ...Step[]] };

export type ClientContext = LockedContext & Caller & { reach: Reach };

const kindOf = ({ steps: [first, second] }: Mutation): string =>
  second ? "a batch" : (first.namedChange ?? first.type);

const tableOf = ({ writer }: Step): string => writer.stored.tableName;

/** Why this role may not make this change, whatever its row is. */
function forbidding(
  { writer, needed, namedChange, values, expected }: Step,
  role: TeamRole | undefined,
): AppError | undefined {
  const { collection } = writer.stored;
  if (!hasRole(role, needed)) return roleRefusal(role, needed);
  // The input of a named change is no field, and what it sets is its declaration's choice.
  const named = [Object(expected), namedChange ? {} : Object(values)];
  const key = Object.keys(collection.restricted).find(
    (key) => !mayUseField(collection, key, role) && named.some((fields) => fields[key] !== undefined),
  );
  return key ? restrictedField(collection, key) : undefined;
}

/** Makes their changes in order, and records their ids. Resolves to the outcome of each step. */
export async function applyMutations(
  context: ClientContext,
  mutations: Mutation[],
  locked?: Row[],
): Promise<Outcome[]> {
  const { tx, userId, scopeId, members, reach } = context;
  const steps = mutations.flatMap((mutation) => mutation.steps);
  const outcomes: Outcome[] = [];
  const refusals = steps.map((step) => forbidding(step, members.get(userId)));
  if (steps.length > 1 && !refusals[0]) await reach.lookAhead(steps);

  for (let first = steps[0]; first; first = steps[outcomes.length]) {
    let end = outcomes.length;
    if (refusals[end]) throw blame(refusals[end], first);
    while (steps[end]?.writer === first.writer && !refusals[end]) end += 1;
    outcomes.push(...(await first.writer.write(context, steps.slice(outcomes.length, end), locked)));
  }

  const records = new Map<string, StoredMutation>();
  const remaining = outcomes.values();
  for (const mutation of mutations) {
    for (const step of mutation.steps) {
      const [id, collection] = [mutation.mutationId, tableOf(step)];
      const version = Math.max(
        remaining.next().value?.version ?? 0,
        records.get(`${id} ${collection}`)?.version ?? 0,
      );
      if (id)
        records.set(`${id} ${collection}`, {
          id,
          collection,
          kind: kindOf(mutation),
          rowId: step.id,
          version,
        });
    }
  }
  if (records.size > 0) tx.withCommit(() => insertMutations(tx, { userId, scopeId }, [...records.values()]));
  return outcomes;
}

/** The record of an earlier copy that was stored. Throws if the id served another kind of change. */
export function findStored({ stored }: Earlier, mutation: Mutation): StoredMutation | undefined {
  const found = stored.find(
    ({ id, collection }) =>
      id === mutation.mutationId && mutation.steps.some((step) => tableOf(step) === collection),
  );
  if (found && found.kind !== kindOf(mutation)) throw mutationIdTaken();
  return found;
}

/** A step's row as its author may read it now. */
export async function readRow(
  platform: Platform,
  context: ClientContext,
  { writer, id }: Step,
): Promise<Row | undefined> {
  const { tx, scopeId, userId, members } = context;
  const role = members.get(userId);
  if (!role) return undefined;
  const [row] = await writer.lockRows(tx, scopeId, [id]);
  const readers = await findReaders(platform, tx, writer.stored, { scopeId, userId, ids: [id] });
  return (
    row && toOutgoing(platform.log, writer.stored, { row, readerIds: readers.get(id) }, { userId, role })
  );
}

/** The refusal of an earlier copy of this attempt, or of a later attempt. A conflict gets the values of now. */
export async function findRefusal(
  platform: Platform,
  context: ClientContext,
  { refused }: Earlier,
  { mutationId, attempt = Infinity, steps }: Mutation,
): Promise<unknown> {
  const found = refused.find(
    (one) => one.id === mutationId && one.collection === tableOf(steps[0]) && one.attempt >= attempt,
  );
  if (!found) return undefined;
  const { fields, details } = found;
  const step = steps[details?.change ?? 0] ?? steps[0];
  if (!details?.isConflict) return blame(restoreRefusal(found), step);

  const { collection } = step.writer.stored;
  const row = await readRow(platform, context, step);
  return blame(
    row ? inConflict(collection, row, Object.keys(fields ?? {})) : noSuchRow(collection, step.type),
    step,
  );
}

/** Whether it holds for good, so that trying again would not help. */
export const isFinal = (error: unknown): error is AppError =>
  error instanceof AppError && error.code !== "RATE_LIMITED" && errorStatus[error.code] < 500;

/** The error as a final refusal, if it is one, which says which of several changes it is about. */
export async function toRefusal(
  db: Queries,
  { steps }: Mutation,
  thrown: unknown,
): Promise<AppError | undefined> {
  const blamed = blamedFor(thrown);
  const error = await blameInput(db, thrown, Object(blamed?.values));
  if (!isFinal(error)) return undefined;
  const change = steps.findIndex((step) => Object.is(step, blamed));
  return steps.length > 1 && change >= 0
    ? new AppError(error.code, error.phrase, { ...error.details, fields: error.fieldPhrases, change })
    : error;
}

/** Otherwise a copy that comes late, once the reason has gone, would store a change that was handed back. */
export async function rememberRefusal(
  platform: Platform,
  context: ClientContext,
  mutation: Mutation,
  refusal: AppError,
): Promise<void> {
  const { tx, userId, scopeId, members } = context;
  const { mutationId: id, attempt, steps } = mutation;
  // Nothing is stored for an outsider, who could otherwise fill the table.
  if (!id || !attempt || !members.get(userId)) return;
  await saveRefusal(tx, { id, userId, scopeId, collection: tableOf(steps[0]) }, attempt, refusal);

  for (const step of steps) {
    const { collection } = step.writer.stored;
    const isGuarded = step.type === "update" && step.expected && hasRole(members.get(userId), step.needed);
    const row = isGuarded && (await readRow(platform, context, step));
    if (row) await noteRefused({ tx, collection, userId }, row, step.expected ?? {}, Object(step.values));
  }
}
