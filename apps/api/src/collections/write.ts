import { randomUUID } from "node:crypto";
import type { Collection } from "@repo/models";
import { and, eq, type SQL } from "drizzle-orm";
import type { Queries } from "../db/database.ts";
import { onlyRow } from "../db/rows.ts";
import { parseInput } from "../platform/app-error.ts";
import type { Platform } from "../platform.ts";
import { announce, type Written } from "./announce.ts";
import { readEpoch, readHead } from "./heads.ts";
import { explainConstraint, full, idTaken, noSuchRow } from "./refusals.ts";
import type { CollectionRules, Write, WriteContext } from "./rules.ts";
import { asRows, type Row, type StoredCollection, type Values } from "./stored.ts";

/** The scope is locked, and the caller's role is checked. */
export type LockedContext = WriteContext & { mutationId?: string };

/** It has no `row` if that is deleted, or may no longer be read. */
export type Outcome = Pick<Written, "id" | "version" | "row">;

type WrittenRow = Outcome & { row: Row };

/** The ways to change a row. Each runs the collection's rules, and is announced after the commit. */
export type Writer = {
  create(context: LockedContext, values: Values & { id?: string }): Promise<WrittenRow>;
  update(context: LockedContext, id: string, changes: Values | ((row: Row) => unknown)): Promise<WrittenRow>;
  apply(context: LockedContext, id: string, namedChange: string, input: Values): Promise<WrittenRow>;
  remove(context: LockedContext, id: string): Promise<Outcome>;
};

const isRow = ({ columns }: StoredCollection, scopeId: string, id: string): SQL | undefined =>
  and(eq(columns.scopeId, scopeId), eq(columns.id, id));

export async function findRow(
  db: Queries,
  stored: StoredCollection,
  scopeId: string,
  id: string,
): Promise<Row | undefined> {
  return asRows(
    await db
      .select()
      .from(stored.table)
      .where(isRow(stored, scopeId, id)),
  )[0];
}

export function createWriter(
  platform: Platform,
  stored: StoredCollection,
  rules: CollectionRules<Collection>,
): Writer {
  const { collection, table, columns } = stored;

  /** Plain SQL does not take the scope's lock, so the row gets one of its own. */
  async function lockRow({ tx, scopeId }: WriteContext, id: string): Promise<Row> {
    const [row] = asRows(
      await tx
        .select()
        .from(table)
        .where(isRow(stored, scopeId, id))
        .for("no key update"),
    );
    if (!row) throw noSuchRow(collection);
    return row;
  }

  /** Leaves out what is `undefined`, so that it cannot hide a value when spread over a row. */
  function parseChanges(changes: unknown): Values {
    const parsed = parseInput(collection.ServerChanges, changes ?? {});
    return Object.fromEntries(Object.entries(parsed).filter(([, value]) => value !== undefined));
  }

  /** Resolves to the statement's rows, and to the epoch in which it ran. */
  async function run(
    { tx }: WriteContext,
    type: "write" | "delete",
    statement: { execute(): Promise<Values[]> },
  ): Promise<[Row[], string]> {
    try {
      return await Promise.all([statement.execute().then(asRows), readEpoch(tx, stored)]);
    } catch (error) {
      throw explainConstraint(collection, type, error);
    }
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
    id: string,
    changes: Values | ((row: Row) => unknown),
  ): Promise<WrittenRow> {
    const before = await lockRow(context, id);
    const asked = parseChanges(typeof changes === "function" ? await changes(before) : changes);
    if (Object.keys(asked).length === 0 && !context.namedChange)
      return { id, version: before.version, row: before };
    const write = { ...context, type: "update", before } as const;
    const ruled = parseChanges(await rules.beforeWrite?.({ ...write, after: { ...before, ...asked } }));

    // The trigger replaces the version. It is named so that a named change of no field is a statement too.
    const statement = context.tx.update(table).set({ ...asked, ...ruled, version: 0 });
    const [rows, epoch] = await run(context, "write", statement.where(eq(columns.id, id)).returning());
    const row = onlyRow(rows);
    return finish({ ...write, after: row }, { id: row.id, version: row.version, epoch, row });
  }

  return {
    update,

    async create(context, { id = randomUUID(), ...values }) {
      const { tx, scopeId } = context;
      const asked = { ...parseInput(collection.ServerNew, values), id };
      const write = { ...context, type: "create", before: undefined } as const;
      const ruled = parseChanges(await rules.beforeWrite?.({ ...write, after: asked }));
      // After the rule, which may have made room.
      if ((await readHead(tx, stored, scopeId)).rowCount >= collection.maxRows) throw full(collection);

      const statement = tx.insert(table).values({ ...asked, ...ruled, [collection.scopeKey]: scopeId });
      const [[row], epoch] = await run(
        context,
        "write",
        statement.onConflictDoNothing({ target: columns.id }).returning(),
      );
      if (!row) throw idTaken();
      return finish({ ...write, after: row }, { id: row.id, version: row.version, epoch, row });
    },

    apply(context, id, namedChange, input) {
      const decide = rules.decide?.[namedChange];
      const { userId = "" } = context;
      return update({ ...context, namedChange }, id, (row) =>
        decide
          ? decide(row, input, context)
          : collection.namedChanges[namedChange]?.predict(row, input, { userId }),
      );
    },

    async remove(context, id) {
      const { tx, scopeId } = context;
      const write = {
        ...context,
        type: "delete",
        before: await lockRow(context, id),
        after: undefined,
      } as const;
      await rules.beforeWrite?.(write);

      const [, epoch] = await run(context, "delete", tx.delete(table).where(eq(columns.id, id)).returning());
      return finish(write, {
        id: write.before.id,
        version: (await readHead(tx, stored, scopeId)).version,
        epoch,
      });
    },
  };
}
