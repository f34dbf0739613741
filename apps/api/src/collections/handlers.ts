import { randomUUID } from "node:crypto";
import { isRestorable, type TeamRole } from "@repo/models";
import { onlyRow } from "../db/rows.ts";
import type { RouteContext, WithMiddleware } from "../handlers.ts";
import { requireRole } from "../platform/access/team-access.ts";
import type { Platform } from "../platform.ts";
import type { Step } from "./apply-mutations.ts";
import { listDeleted } from "./history/deleted.ts";
import { listHistory } from "./history/list-history.ts";
import { restoreRow } from "./history/restore.ts";
import type { Caller } from "./mutations.ts";
import { getRow, queryRows } from "./query.ts";
import { listChanges, listRows } from "./read.ts";
import type { Reading } from "./read-rows.ts";
import { findScopeRole, requireSameUser } from "./scopes.ts";
import type { Values } from "./stored.ts";
import type { Writer } from "./write.ts";
import { writeOnce } from "./write-once.ts";

type Addressed = { teamId?: string; asUserId?: string };

type Handler = WithMiddleware<(input: never, context: RouteContext) => Promise<unknown>>;

/** The input of a route that writes. */
export type WriteInput = Values & {
  id?: string;
  mutationId?: string;
  mutationAttempt?: number;
  mutationAge?: number;
};

/** By the `handle` of each route that writes: its name, and the change that it makes of an input. */
export const writingHandles = new WeakMap<object, { name: string; toStep(input: WriteInput): Step }>();

/** A handler for each route of a collection. Each checks the role itself, together with its reads or its write. */
export function createHandlers(platform: Platform, writer: Writer): Record<string, Handler> {
  const { db } = platform;
  const { stored } = writer;
  const { collection } = stored;
  const { names, roles } = collection;

  function handler<Input>(handle: (input: Input, caller: Caller) => Promise<unknown>): Handler {
    return {
      middleware: [],
      checksRole: true,
      handle(input: Input & Addressed, { userId }) {
        requireSameUser(userId, input.asUserId);
        return handle(input, { userId, scopeId: (collection.scope === "team" && input.teamId) || userId });
      },
    };
  }

  /** The role is read in the same snapshot, so a removed member gets nothing that was committed afterwards. */
  function read<Query>(
    answer: (reading: Reading, query: Query) => Promise<unknown>,
    needed = roles.read,
  ): Handler {
    return handler((query: Query, caller) =>
      db.snapshot(
        async (snapshot) => {
          const role = requireRole(
            await findScopeRole(platform, snapshot, collection, caller.scopeId, caller.userId),
            needed,
          );
          return answer({ ...caller, role, platform, db: snapshot, stored }, query);
        },
        { holding: [stored.table] },
      ),
    );
  }

  function write(
    name: string,
    type: Step["type"],
    needed: TeamRole,
    namedChange?: string,
  ): [string, Handler] {
    const takesExpected = type !== "create" && !namedChange && !("expected" in collection.fields);

    function toStep(values: WriteInput): Step {
      const { id = randomUUID(), mutationId, mutationAge: age } = values;
      const expected = takesExpected && values.expected ? Object(values.expected) : undefined;
      return { writer, needed, type, namedChange, id, mutationId, age, values, expected };
    }

    const writing = handler(async (input: WriteInput, caller) => {
      const { mutationId, mutationAttempt: attempt } = input;
      const { id, version, row } = onlyRow(
        await writeOnce(platform, caller, { mutationId, attempt, steps: [toStep(input)] }),
      );
      return (type !== "delete" && row) || { id, version, isGone: true };
    });
    writingHandles.set(writing.handle, { name, toStep });
    return [name, writing];
  }

  const writes = (["create", "update", "delete"] as const).filter(
    (type) => !collection.serverOnly.includes(type),
  );
  return Object.fromEntries([
    [names.list, read(listRows)],
    [names.changes, read(listChanges)],
    ...(collection.hasQueryRoutes
      ? [
          [names.query, read(queryRows)],
          [names.get, read(getRow)],
        ]
      : []),
    ...(collection.hasHistory ? [[names.history, read(listHistory)]] : []),
    ...(isRestorable(collection)
      ? [
          [names.deleted, read(listDeleted, roles.delete)],
          [
            names.restore,
            handler(({ id }: { id: string }, caller) => restoreRow(platform, writer, caller, id)),
          ],
        ]
      : []),
    ...writes.map((type) => write(names[type], type, roles[type])),
    ...Object.entries(collection.namedChanges).map(([name, { role = roles.update }]) =>
      write(`${name}${names.row}`, "update", role, name),
    ),
  ]);
}
