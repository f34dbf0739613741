import { randomUUID } from "node:crypto";
import type { Collection } from "@repo/models";
import { parseInput } from "../core/app-error.ts";
import { onlyRow } from "../db/rows.ts";
import type { Platform } from "../platform.ts";
import { announce, type Written } from "./announce.ts";
import { isFull, readHead } from "./heads.ts";
import { full, idTaken, noSuchRow } from "./refusals.ts";
import type { CollectionRules, Write, WriteContext } from "./rules.ts";
import { createStatements, type Statements } from "./statements.ts";
import type { Row, StoredCollection, Values } from "./stored.ts";

/** The scope is locked, and the caller's role is checked. */
export type LockedContext = WriteContext & {
  mutationId?: string;
  /** The transaction is someone else's, and may change the members before it commits. */
  isJoined?: boolean;
};

/** It has no `row` if that is deleted, or may no longer be read. */
export type Outcome = Pick<Written, "id" | "version" | "row">;

type WrittenRow = Outcome & { row: Row };

/** The ways to change a row. Each runs the collection's rules, and is announced after the commit. */
export type Writer = {
  /** Its result is for the calls below. */
  lockRow: Statements["lock"];
  create(context: LockedContext, values: Values & { id?: string }): Promise<WrittenRow>;
  update(
    context: LockedContext,
    row: Row | undefined,
    changes: Values | ((row: Row) => unknown),
  ): Promise<WrittenRow>;
  apply(
    context: LockedContext,
    row: Row | undefined,
    namedChange: string,
    input: Values,
  ): Promise<WrittenRow>;
  remove(context: LockedContext, row: Row | undefined): Promise<Outcome>;
};

export function createWriter(
  platform: Platform,
  stored: StoredCollection,
  rules: CollectionRules<Collection>,
): Writer {
  const { collection } = stored;
  const statements = createStatements(stored);

  /** Leaves out what is `undefined`, so that it cannot hide a value when spread over a row. */
  function parseChanges(changes: unknown): Values {
    const parsed = parseInput(collection.ServerChanges, changes ?? {});
    return Object.fromEntries(Object.entries(parsed).filter(([, value]) => value !== undefined));
  }

  async function finish<Result extends Written>(
    write: Write<Row> & LockedContext,
    written: Result,
  ): Promise<Result> {
    announce(platform, stored, write, { ...written, mutationId: write.mutationId });
    await rules.afterWrite?.(write);
    return written;
  }

  async function update(
    context: LockedContext & { namedChange?: string },
    before: Row | undefined,
    changes: Values | ((row: Row) => unknown),
  ): Promise<WrittenRow> {
    if (!before) throw noSuchRow(collection);
    const { id } = before;
    const asked = parseChanges(typeof changes === "function" ? await changes(before) : changes);
    if (Object.keys(asked).length === 0 && !context.namedChange)
      return { id, version: before.version, row: before };
    const write = { ...context, type: "update", before } as const;
    const ruled = parseChanges(await rules.beforeWrite?.({ ...write, after: { ...before, ...asked } }));

    // The trigger replaces the version. It is named so that a named change of no field is a statement too.
    const values = { ...asked, ...ruled, id, version: 0 };
    const { row, epoch } = onlyRow(await statements.write(context.tx, "update", values));
    return finish({ ...write, after: row }, { id: row.id, version: row.version, epoch, row });
  }

  return {
    update,
    lockRow: statements.lock,

    async create(context, { id = randomUUID(), ...values }) {
      const { tx, scopeId } = context;
      const asked = { ...parseInput(collection.ServerNew, values), id };
      const write = { ...context, type: "create", before: undefined } as const;
      const ruled = parseChanges(await rules.beforeWrite?.({ ...write, after: asked }));
      // After the rule, which may have made room.
      if (await isFull(tx, stored, scopeId)) throw full(collection);

      const all = { ...asked, ...ruled, [collection.scopeKey]: scopeId };
      const [inserted] = await statements.write(tx, "create", all);
      if (!inserted) throw idTaken();
      const { row, epoch } = inserted;
      return finish({ ...write, after: row }, { id: row.id, version: row.version, epoch, row });
    },

    apply(context, before, namedChange, input) {
      const decide = rules.decide?.[namedChange];
      const { userId = "" } = context;
      return update({ ...context, namedChange }, before, (row) =>
        decide
          ? decide(row, input, context)
          : collection.namedChanges[namedChange]?.predict(row, input, { userId }),
      );
    },

    async remove(context, before) {
      if (!before) throw noSuchRow(collection);
      const { tx, scopeId } = context;
      const { id } = before;
      const write = { ...context, type: "delete", before, after: undefined } as const;
      await rules.beforeWrite?.(write);

      const { epoch } = onlyRow(await statements.write(tx, "delete", { id }));
      return finish(write, { id, version: (await readHead(tx, stored, scopeId)).version, epoch });
    },
  };
}
