import type { Collection } from "@repo/models";
import type { Transaction } from "../db/database.ts";
import type { Platform } from "../platform.ts";
import { blame, type Change, type LockedContext, type Outcome } from "./change.ts";
import { createRelationChecker } from "./check-relations.ts";
import { forgetRewrites, noteRewrites } from "./conflicts.ts";
import { createDecide, type Decided, toWrite } from "./decide.ts";
import type { CollectionRules } from "./rules.ts";
import { createStatements, type Statements } from "./statements.ts";
import { createStoreRows } from "./store-rows.ts";
import type { Row, StoredCollection } from "./stored.ts";

/** The one way to change a collection's rows. It runs the rules, and announces the changes after the commit. */
export type Writer = {
  stored: StoredCollection;
  rules: CollectionRules<Collection>;
  lockRows: Statements["lock"];
  /** In order. `locked` spares it a query, if the caller has locked the row of the only change. */
  write(context: LockedContext, changes: Change[], locked?: Row[]): Promise<Outcome[]>;
};

/** Between two statements, other requests get their turn. */
const rowsAtOnce = 500;

/** Changes of one type to different rows, which can share a statement. */
function takeRun(changes: Change[]): Change[] {
  const ids = new Set<string>();
  const end = changes.findIndex(({ type, id }) => type !== changes[0]?.type || ids.size === ids.add(id).size);
  return end < 0 ? changes : changes.slice(0, end);
}

const shapeOf = ({ values }: Decided): string => Object.keys(values).join();

export function createWriter(
  platform: Platform,
  stored: StoredCollection,
  rules: CollectionRules<Collection>,
): Writer {
  const { collection } = stored;
  const statements = createStatements(stored);
  const decide = createDecide(platform, stored, rules);
  const storeRows = createStoreRows(platform, stored, statements);

  /**
   * Decides each change, and stores them together. A rule that queries must see the rows before its own, so those are
   * stored first; and since it may have changed the later ones, the run ends there. Resolves to whether one did.
   */
  async function writeRun(
    context: LockedContext,
    run: Change[],
    outcomes: Map<Change, Outcome>,
    locked?: Row[],
  ): Promise<boolean> {
    const { tx, scopeId, userId, reach } = context;
    const author = { tx, collection, userId };
    const type = run[0]?.type ?? "create";
    const relations = createRelationChecker(platform, stored, context);
    const ids = type === "create" ? [] : run.map(({ id }) => id);
    const [rows] = await Promise.all([
      locked ?? (ids.length > 0 ? statements.lock(tx, scopeId, ids) : []),
      reach?.lookUp(stored, ids),
      relations.lookUp(run.map(({ values }) => Object(values))),
    ]);
    const byId = new Map(rows.filter(({ id }) => reach?.has(stored, id) ?? true).map((row) => [row.id, row]));
    const waiting: Decided[] = [];
    let storing = Promise.resolve();
    let storingFirst: Transaction | undefined;
    let hasQueried = false;
    let latest: Change | undefined;

    async function watch<Result>(rule: () => Result): Promise<Awaited<Result>> {
      const before = tx.countSent();
      const result = await rule();
      hasQueried ||= tx.countSent() > before;
      return result;
    }

    function runRule<Result>(rule: (tx: Transaction) => Result): Promise<Awaited<Result>> {
      if (waiting.length > 0) storingFirst ??= tx.waitingFor(storeWaiting);
      return watch(() => rule(storingFirst ?? tx));
    }

    /** Once it has failed, so does every later call. */
    function storeWaiting(): Promise<void> {
      const decided = waiting.splice(0);
      if (decided.length > 0) storing = storing.then(() => store(decided));
      return storing;
    }

    async function store(decided: Decided[]): Promise<void> {
      const changes = decided.map(({ change, sent }) => ({ id: change.id, sent }));
      const writing = storeRows(context, type, decided);
      const [written] = await Promise.all([
        writing,
        // It travels behind the write. If that fails, so does this, but only the write's error says why.
        reach && forgetRewrites(author, changes).catch((error) => writing.then(() => Promise.reject(error))),
      ]);
      const sentBefore = tx.countSent();
      for (const [index, { change, before }] of decided.entries()) {
        const { id, version, row } = written[index] ?? { id: change.id, version: 0 };
        outcomes.set(change, { id, version, row });
        reach?.add(stored, id);
        try {
          if (rules.afterWrite) await watch(() => rules.afterWrite?.(toWrite(context, change, before, row)));
        } catch (error) {
          throw blame(error, change);
        }
        // Later changes were decided without what this rule did. An error with no blame has them made again, one by one.
        if (reach && tx.countSent() > sentBefore && change !== latest)
          throw new Error("A rule queried out of turn");
      }
      if (!reach || collection.askOnConflict.length === 0) return;
      const asStored =
        tx.countSent() > sentBefore
          ? await statements.lock(
              tx,
              scopeId,
              written.map(({ id }) => id),
            )
          : written.flatMap(({ row }) => row ?? []);
      const sentTo = new Map(changes.map(({ id, sent }) => [id, sent]));
      await noteRewrites(
        author,
        asStored.map((row) => ({ row, sent: sentTo.get(row.id) ?? {} })),
      );
    }

    for (const change of run) {
      latest = change;
      const before = byId.get(change.id);
      const decided = await decide({ context, relations, runRule }, change, before).catch(async (error) => {
        // An earlier change may be refused too, and then comes first.
        await storeWaiting();
        throw blame(error, change);
      });
      if (decided && waiting[0] && shapeOf(decided) !== shapeOf(waiting[0])) await storeWaiting();
      if (decided) waiting.push(decided);
      else outcomes.set(change, { id: change.id, version: before?.version ?? 0, row: before });
      if (hasQueried) break;
    }
    await storeWaiting();
    return hasQueried;
  }

  return {
    stored,
    rules,
    lockRows: statements.lock,

    async write(context, changes, locked) {
      const outcomes = new Map<Change, Outcome>();
      // The first change shows whether the rules query. While they do, each has a statement of its own.
      let mayQuery = Boolean(rules.beforeWrite || rules.afterWrite || rules.decide);
      while (outcomes.size < changes.length) {
        const size = mayQuery || context.isOneByOne || !statements.takesSeveral ? 1 : rowsAtOnce;
        const run = takeRun(changes.slice(outcomes.size, outcomes.size + size));
        mayQuery = await writeRun(context, run, outcomes, locked);
      }
      return changes.flatMap((change) => outcomes.get(change) ?? []);
    },
  };
}
