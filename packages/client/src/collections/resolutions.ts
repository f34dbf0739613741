import { CollectionFile, type FieldValues, idsIn } from "@repo/models";
import { findProblems, type Problem } from "./problems.ts";
import type { Queue } from "./queue.ts";
import { type Change, isPlainUpdate, without } from "./queued-change.ts";
import { givenUp } from "./stuck.ts";

/** What can be done about one of the `problems`, by its `mutationId`. Each does nothing if it does not apply. */
export type Resolutions = {
  /** Puts a refused change at the end of the line as it is, with those that depend on it. */
  retry(mutationId: string): void;
  /** Forgets them. A pending change cannot be taken back: it may have arrived. */
  discard(mutationId: string): void;
  /** For a conflict: sends my latest values, expecting theirs. */
  keepMine(mutationId: string): void;
  /** For a conflict: sends the rest of my change, without the fields in conflict. */
  keepTheirs(mutationId: string): void;
  /** For an edit of a deleted row: adds the row as I last saw it, with my edit. Of its files, only those that I added. */
  addAgain(mutationId: string): void;
  /** Sends the refused change again, with these values in place of its own. */
  correct(mutationId: string, values: FieldValues): void;
  /** Hands back a change that has `stuckSince` now, so that the later ones of its scope go on. */
  giveUp(mutationId: string): void;
};

export function createResolutions(queue: Queue): Resolutions {
  function findProblem(mutationId: string): Problem | undefined {
    // Another tab may have solved it.
    if (!queue.find(mutationId)?.failure) return undefined;
    return findProblems(queue.entries.get()).find((problem) => problem.mutationId === mutationId);
  }

  /** Every entry of the problem, or else just this one, if it is refused and part of another's. */
  function entriesOf(mutationId: string): Problem["merged"] {
    const [problem, entry] = [findProblem(mutationId), queue.find(mutationId)];
    if (!problem) return entry?.failure ? [entry] : [];
    return [...problem.merged, ...problem.followers].sort((a, b) => a.position - b.position);
  }

  /** Under a new id, since the server remembers the refusal of the old one for any late copy of it. */
  function resend(
    mutationId: string,
    kinds: Problem["kind"][],
    rewrite: (problem: Problem) => Change[],
  ): void {
    const problem = findProblem(mutationId);
    if (!problem || !kinds.includes(problem.kind)) return;
    queue.add(problem.teamId, rewrite(problem), 2);
    for (const entry of problem.merged) {
      // Otherwise a pending one would count as stored, and stay on show.
      queue.amend(entry, { failure: problem.failure });
      queue.discard(entry.mutationId);
    }
    problem.followers.forEach(queue.requeue);
  }

  const replace = ({ change, changes }: Problem, parts: Partial<Change>): Change[] =>
    changes.map((one) => (one === change ? { ...change, ...parts } : one));

  return {
    retry: (mutationId) => entriesOf(mutationId).forEach(queue.requeue),
    discard(mutationId) {
      for (const entry of entriesOf(mutationId)) if (entry.failure) queue.discard(entry.mutationId);
    },

    keepMine: (mutationId) =>
      resend(mutationId, ["conflict"], (problem) =>
        replace(problem, { expected: { ...problem.change.expected, ...problem.theirs } }),
      ),

    keepTheirs: (mutationId) =>
      resend(mutationId, ["conflict"], ({ change: refused, changes, theirs }) =>
        changes.flatMap((change) => {
          if (change.rowId !== refused.rowId || change.namedChange) return change;
          if (!isPlainUpdate(change)) return [];
          const [values, expected] = [change.values, change.expected ?? {}].map((some) =>
            without(some, Object.keys(theirs)),
          );
          return values && Object.keys(values).length > 0 ? { ...change, values, expected } : [];
        }),
      ),

    addAgain: (mutationId) =>
      resend(mutationId, ["deleted"], (problem) =>
        replace(problem, {
          type: "create",
          values: restore(problem.change),
          expected: undefined,
          row: undefined,
        }),
      ),

    correct: (mutationId, values) =>
      resend(mutationId, ["creation", "other"], (problem) => {
        const { change } = problem;
        // The correction starts from the row as it was then, so a field that it adds may have changed unseen.
        const added = isPlainUpdate(change) ? Object.keys(without(values, Object.keys(change.values))) : [];
        const seen = added.flatMap((key) =>
          change.row && key in change.row ? [[key, change.row[key]]] : [],
        );
        const expected =
          seen.length > 0 ? { ...Object.fromEntries(seen), ...change.expected } : change.expected;
        return replace(problem, { values: { ...change.values, ...values }, expected });
      }),

    giveUp(mutationId) {
      const change = queue.find(mutationId);
      if (!change?.stuckSince || change.failure) return;
      queue.amend(change, { failure: givenUp });
      queue.sendAll();
    },
  };
}

const isFile = (value: unknown): boolean => CollectionFile.safeParse(value).success;

/** Only a file's owner may add it to a row, and a row does not say who that is. */
function restore({ row = {}, values }: Change): FieldValues {
  const fields = Object.entries({ ...without(row, ["id", "version", "createdAt", "updatedAt"]), ...values });
  return Object.fromEntries(
    fields.map(([key, value]) => {
      if (![row[key]].flat().some(isFile)) return [key, value];
      const isAdded = (file: unknown): boolean => !idsIn(row[key]).includes(idsIn(file).join());
      return [key, Array.isArray(value) ? value.filter(isAdded) : isAdded(value) ? value : null];
    }),
  );
}
