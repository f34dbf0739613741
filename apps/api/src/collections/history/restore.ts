import { type Collection, collectionLimits } from "@repo/models";
import { msg, type Phrase } from "@repo/models/language";
import { eq } from "drizzle-orm";
import { AppError } from "../../core/app-error.ts";
import { isMissingReference } from "../../db/errors.ts";
import { requireRole } from "../../platform/access/team-access.ts";
import type { Platform } from "../../platform.ts";
import { announceChanges } from "../announce-changes.ts";
import { hasRoomFor } from "../heads.ts";
import type { Caller } from "../mutations.ts";
import { getRow } from "../query.ts";
import { countRows } from "../read-rows.ts";
import { explainConstraint, full, idTaken } from "../refusals.ts";
import type { WriteContext } from "../rules.ts";
import { lockScope } from "../scopes.ts";
import type { Row } from "../stored.ts";
import { tellWatchers } from "../watch-writes.ts";
import type { Writer } from "../write.ts";
import { nameAuthor } from "./author.ts";
import { type Deleted, findDeleted, isOfRow } from "./deleted.ts";
import { reinsert } from "./reinsert.ts";

const itemOf =
  ({ singular }: Collection): Phrase =>
  (t) =>
    t(singular.replaceAll("-", " "));

/** Undoes a deletion. For a row that is there already it does nothing, so a repeat is safe. */
export function restoreRow(platform: Platform, writer: Writer, caller: Caller, id: string): Promise<Row> {
  const { stored } = writer;
  const { collection } = stored;
  const { scopeId, userId } = caller;

  return platform.db.transaction(
    async (tx) => {
      const members = await lockScope(platform, tx, collection, scopeId, userId);
      const role = requireRole(members.get(userId), collection.roles.delete);
      const reading = { ...caller, platform, db: tx, stored, role };
      const [deleted] = await findDeleted(reading, { where: isOfRow(id), limit: 1, isRestorable: true });

      if (deleted) await bringBack(platform, writer, { ...caller, tx, members }, deleted);
      else if ((await countRows(reading, eq(stored.columns.id, id), 1)) === 0) {
        const message = msg(
          "This {item} cannot be restored. It may have been deleted together with something else, or more than {days, number} days ago.",
          { item: itemOf(collection), days: collectionLimits.restoreDays },
        );
        throw new AppError("NOT_FOUND", message);
      }
      return getRow(reading, { id });
    },
    { turn: scopeId },
  );
}

/** To the rules it is a creation, which they may refuse but not alter. As in the deletion, those of its children do not run. */
async function bringBack(
  platform: Platform,
  { stored, rules, lockRows }: Writer,
  context: WriteContext,
  { entryId, row }: Deleted,
): Promise<void> {
  const { tx, scopeId, userId } = context;
  const write = { ...context, type: "create", before: undefined, isRestore: true } as const;
  await rules.beforeWrite?.({ ...write, after: row });

  await nameAuthor(tx, { userId, isRestore: true });
  const all = await reinsert({ platform, tx, scopeId }, stored, entryId).catch((error) => {
    if (!isMissingReference(error)) throw explainConstraint(stored.collection, "create", error);
    const item = itemOf(stored.collection);
    throw new AppError("CONFLICT", msg("Something that this {item} refers to no longer exists.", { item }));
  });
  await nameAuthor(tx, { userId });
  const [after] = await lockRows(tx, scopeId, [row.id]);
  if (!after) throw idTaken();

  for (const { stored, rows } of all) {
    if (rows.length > 0 && !(await hasRoomFor(tx, stored, scopeId, 0))) throw full(stored.collection);
    await tellWatchers(platform, { tx, scopeId, stored, type: "create" }, rows);
  }
  await announceChanges(platform, scopeId, { tx });
  await rules.afterWrite?.({ ...write, after });
}
