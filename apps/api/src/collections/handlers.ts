import type { TeamRole } from "@repo/models";
import type { RouteContext, WithMiddleware } from "../handlers.ts";
import { requireRole } from "../platform/access/team-access.ts";
import type { Platform } from "../platform.ts";
import { toOutgoing } from "./outgoing.ts";
import { listChanges, listRows, type Reading } from "./read.ts";
import { findScopeRole, requireSameUser } from "./scopes.ts";
import type { Row, StoredCollection, Values } from "./stored.ts";
import type { LockedContext, Outcome, Writer } from "./write.ts";
import { writeOnce } from "./write-once.ts";

type Caller = { scopeId: string; userId: string };

type Addressed = { teamId?: string; asUserId?: string };

type Handler = WithMiddleware<(input: never, context: RouteContext) => Promise<unknown>>;

/** A handler for each route of a collection. Each checks the role itself, together with its reads or its write. */
export function createHandlers(
  platform: Platform,
  stored: StoredCollection,
  writer: Writer,
): Record<string, Handler> {
  const { db, log } = platform;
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
  function read<Query>(answer: (reading: Reading, query: Query) => Promise<unknown>): Handler {
    return handler((query: Query, caller) =>
      db.snapshot(
        async (snapshot) => {
          requireRole(
            await findScopeRole(platform, snapshot, collection, caller.scopeId, caller.userId),
            roles.read,
          );
          return answer({ ...caller, db: snapshot, log, stored }, query);
        },
        { holding: [stored.table] },
      ),
    );
  }

  function write(
    kind: string,
    needed: TeamRole,
    change: (context: LockedContext, row: Row | undefined, input: Values) => Promise<Outcome>,
  ): Handler {
    return handler(
      async (input: Values & { id: string; mutationId?: string; mutationAttempt?: number }, caller) => {
        const { id, version, row } = await writeOnce(platform, stored, writer, {
          ...caller,
          kind,
          needed,
          mutationId: input.mutationId,
          attempt: input.mutationAttempt,
          rowId: kind === "create" ? undefined : input.id,
          change: (context, before) => change(context, before, input),
        });
        return (kind !== "delete" && row && toOutgoing(log, stored, row)) || { id, version, isGone: true };
      },
    );
  }

  const namedChanges = Object.entries(collection.namedChanges).map(([name, { role = roles.update }]) => [
    `${name}${names.row}`,
    write(name, role, (context, row, input) => writer.apply(context, row, name, input)),
  ]);

  const handlers = {
    [names.list]: read(listRows),
    [names.changes]: read(listChanges),
    [names.create]: write("create", roles.create, (context, _, input) => writer.create(context, input)),
    [names.update]: write("update", roles.update, writer.update),
    [names.delete]: write("delete", roles.delete, writer.remove),
    ...Object.fromEntries(namedChanges),
  };
  for (const kind of collection.serverOnly) delete handlers[names[kind]];
  return handlers;
}
