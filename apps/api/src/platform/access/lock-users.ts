import { sql } from "drizzle-orm";
import { isAnyOf } from "../../db/conditions.ts";
import type { Transaction } from "../../db/database.ts";
import { prepare } from "../../db/prepare.ts";
import { users } from "../../db/scope-tables.ts";

const selectLocked = prepare((db) =>
  db
    .select()
    .from(users)
    .where(isAnyOf(users.id, sql.placeholder("ids")))
    .orderBy(users.id)
    .for("no key update"),
);

/**
 * Makes the changes of these accounts take turns, and resolves to the ids of those that exist. Other transactions may
 * still add rows that refer to them.
 */
export async function lockUsers(tx: Transaction, ids: string[]): Promise<string[]> {
  for (const id of ids) tx.takeTurn(id);
  return (await selectLocked(tx, { ids })).map(({ id }) => id);
}
