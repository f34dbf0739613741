import { type FieldValues, mergeLists } from "@repo/models";
import { type Change, changesOf, type Failure, isPlainUpdate, type QueuedChange } from "./queued-change.ts";

/** One thing for its author to decide: a refused mutation, with their later changes that depend on it. */
export type Problem = {
  /** That of the refused mutation. */
  mutationId: string;
  teamId: string | undefined;
  /**
   * - `conflict`: someone else changed the fields in `theirs`. Keep mine, or keep theirs.
   * - `deleted`: someone deleted the row that I edited. It can be added again.
   * - `creation`: a new row was refused. It can be corrected.
   */
  kind: "conflict" | "deleted" | "creation" | "other";
  failure: Failure;
  /** The change that was refused, with the values of my later edits. */
  change: Change;
  /** The stored values of the fields in conflict. */
  theirs: FieldValues;
  /** All of the mutation's changes, `change` among them. */
  changes: Change[];
  /** The refused entry, and the later edits whose values `changes` now have. */
  merged: QueuedChange[];
  /** Later entries that need a row which this adds. They are sent again after it. */
  followers: QueuedChange[];
};

function toProblem(entry: QueuedChange, failure: Failure): Problem {
  const changes = changesOf(entry).map((change) => ({ ...change }));
  const change = changes[failure.change ?? 0] ?? { ...entry };
  const { mutationId, teamId } = entry;
  const theirs = { ...failure.conflict };
  return {
    mutationId,
    teamId,
    kind: kindOf(change, failure),
    failure,
    change,
    theirs,
    changes,
    merged: [entry],
    followers: [],
  };
}

function kindOf(change: Change, { conflict, missing }: Failure): Problem["kind"] {
  if (conflict) return "conflict";
  if (change.type === "create") return "creation";
  return missing === "row" && isPlainUpdate(change) && change.row ? "deleted" : "other";
}

/** Whether a later edit of the row meets the same conflict, or is pending and would be undone by solving it. */
function joins({ theirs, change }: Problem, entry: QueuedChange): boolean {
  if (entry.others || !isPlainUpdate(entry) || (entry.failure && !entry.failure.conflict)) return false;
  return Object.keys(entry.values).some((key) => key in theirs || (!entry.failure && key in change.values));
}

/** A later edit's values on top. It may have been made after the rollback, and so not list what the first one added. */
function combine({ values }: Change, later: Change, theirs: FieldValues): FieldValues {
  const combined = { ...values, ...later.values };
  for (const [key, seen] of Object.entries(later.expected ?? {})) {
    const [first, wanted] = [values[key], later.values[key]];
    const isOfIds = Array.isArray(seen) && seen.every((id) => typeof id === "string") && !(key in theirs);
    if (isOfIds && Array.isArray(first) && Array.isArray(wanted))
      combined[key] = mergeLists(first, seen, wanted);
  }
  return combined;
}

function takeAlong(problem: Problem, entry: QueuedChange, followed: Set<unknown>): void {
  const last = problem.changes.findLast(({ rowId }) => rowId === entry.rowId);
  const isBehindFollower = [entry.rowId, ...Object.values(entry.values)].some((id) => followed.has(id));
  const isPlain = isPlainUpdate(entry) && !entry.others;
  if (!last || last.type === "delete" || last.namedChange || !isPlain || isBehindFollower) {
    problem.followers.push(entry);
    for (const { rowId } of changesOf(entry)) followed.add(rowId);
    return;
  }
  last.values = combine(last, entry, problem.theirs);
  if (last.type === "update") last.expected = { ...entry.expected, ...last.expected };
  Object.assign(problem.theirs, entry.failure?.conflict);
  problem.merged.push(entry);
}

/** Groups the queue's refused entries. It changes none of them, so every tab finds the same. */
export function findProblems(entries: QueuedChange[]): Problem[] {
  const problems: Problem[] = [];
  /** By the id of a row that the server lacks until the problem is solved. */
  const byNewRow = new Map<unknown, Problem>();
  const conflictsByRow = new Map<string, Problem[]>();
  /** The ids of the rows that followers change. An edit that involves one must not be moved ahead of them. */
  const followed = new Set<unknown>();

  for (const entry of entries) {
    if (problems.length === 0 && !entry.failure) continue;
    const changes = changesOf(entry);
    const named = changes.flatMap(({ type, rowId, values }) => [
      type !== "create" && rowId,
      ...Object.values(values),
    ]);
    let problem =
      named.map((id) => byNewRow.get(id)).find(Boolean) ??
      conflictsByRow.get(entry.rowId)?.find((one) => joins(one, entry));

    if (problem) takeAlong(problem, entry, followed);
    else if (entry.failure) {
      problem = toProblem(entry, entry.failure);
      const { kind, change } = problem;
      problems.push(problem);
      if (kind === "deleted") byNewRow.set(change.rowId, problem);
      if (kind === "conflict")
        conflictsByRow.set(change.rowId, [...(conflictsByRow.get(change.rowId) ?? []), problem]);
    }
    for (const { type, rowId } of changes) if (problem && type === "create") byNewRow.set(rowId, problem);
  }
  return problems;
}
