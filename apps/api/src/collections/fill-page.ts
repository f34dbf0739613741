import type { Row } from "./stored.ts";

/** A row as it is stored, and as it leaves. `row` is missing if it may not. */
export type Entry = { stored: Row; row: Row | undefined };

type Source = {
  /** The next rows, in the page's order. */
  fetch(after: Row | undefined, count: number): Promise<Row[]>;
  toOutgoing(row: Row): Row | undefined;
};

const firstFetch = 200;

/** An id, in a list of those that are gone. */
export const bytesOfId = 39;

/**
 * Takes rows until there are `limit`, or the next would pass `maxBytes` of JSON, but always one. It fetches in
 * growing steps, by the size of the rows so far, so that it never reads thousands of long rows to send a few.
 */
export async function fillPage(
  { fetch, toOutgoing }: Source,
  { limit, maxBytes }: { limit: number; maxBytes: number },
): Promise<{ entries: Entry[]; hasMore: boolean }> {
  const entries: Entry[] = [];
  let bytes = 0;

  for (let wanted = firstFetch; ; ) {
    // One more, which shows whether any are left.
    const count = Math.min(wanted, limit - entries.length) + 1;
    const fetched = await fetch(entries.at(-1)?.stored, count);

    for (const stored of fetched) {
      if (entries.length === limit) return { entries, hasMore: true };
      const row = toOutgoing(stored);
      bytes += row ? Buffer.byteLength(JSON.stringify(row)) + 1 : bytesOfId;
      if (bytes > maxBytes && entries.length > 0) return { entries, hasMore: true };
      entries.push({ stored, row });
    }
    if (fetched.length < count) return { entries, hasMore: false };

    const likelyToFit = Math.ceil((maxBytes / bytes - 1) * entries.length);
    wanted = Math.max(0, Math.min(likelyToFit, 4 * entries.length));
  }
}
