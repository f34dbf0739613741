import type { Api } from "@repo/client";
import { limits, type Message } from "@repo/models";

/** All of a room's messages, oldest first, as the server has them now. */
export async function fetchHistory(api: Api, id: string, cursor?: string): Promise<Message[]> {
  const { items, nextCursor } = await api.listMessages({ id, cursor, limit: limits.maxPageSize });
  return [...(nextCursor ? await fetchHistory(api, id, nextCursor) : []), ...items.toReversed()];
}
