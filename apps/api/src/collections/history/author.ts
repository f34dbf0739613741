import { isApiKey } from "@repo/models";
import { sql } from "drizzle-orm";
import { authorSetting } from "../../db/collection-history.ts";
import type { Queries } from "../../db/database.ts";
import { prepare } from "../../db/prepare.ts";
import { teamCallers } from "../../db/scope-tables.ts";

/** What the history's triggers cannot see for themselves. */
type Author = {
  userId?: string;
  /** The one that is written to, as against those that a cascade reaches. */
  table?: string;
  /** By row, how many seconds ago its change was made. */
  ages?: Record<string, number | undefined>;
  isRestore?: true;
  /** For a change that is nobody's edit. */
  isQuiet?: true;
};

const setAuthor = prepare((db) => {
  const keyName = sql`(select key_name from ${teamCallers} caller where user_id = ${sql.placeholder("keyId")} limit 1)`;
  const author = sql`${sql.placeholder("author")}::jsonb || jsonb_build_object('keyName', ${keyName})`;
  return db
    .select({ set: sql`set_config(${authorSetting}, (${author})::text, true)` })
    .from(sql`(select) as nothing`);
});

/** It holds for the transaction's later statements. */
export const nameAuthor = (tx: Queries, author: Author): Promise<unknown> =>
  setAuthor(tx, { author: JSON.stringify(author), keyId: isApiKey(author.userId) ? author.userId : null });
