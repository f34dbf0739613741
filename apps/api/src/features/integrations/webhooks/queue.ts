import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import type { Platform, Transaction } from "#kit";
import { webhookMessages } from "../tables.ts";
import { wakeDispatcher } from "./dispatcher.ts";

export type NewMessage = { id?: string; webhookId: string; type: string; data: object };

/** Stores them in this order, and has them sent once the transaction has committed. */
export async function queueMessages(platform: Platform, tx: Transaction, all: NewMessage[]): Promise<void> {
  if (all.length === 0) return;
  const timestamp = new Date().toISOString();
  const rows = all.map(({ id = randomUUID(), webhookId, type, data }) => ({
    id,
    webhookId,
    type,
    body: JSON.stringify({ type, timestamp, data }),
  }));
  // As one parameter, since drizzle is slow to build thousands.
  await tx.execute(sql`
    insert into ${webhookMessages} (id, webhook_id, type, body)
    select * from json_to_recordset(${JSON.stringify(rows)}) as given (id uuid, "webhookId" uuid, type text, body text)`);
  tx.afterCommit(() => wakeDispatcher(platform));
}
