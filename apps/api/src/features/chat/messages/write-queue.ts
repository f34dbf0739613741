import { AppError, isDatabaseUnavailable, msg, type Phrase } from "#kit";

/** What became of one item: its result, the reason to refuse it, or `busy` if its room is locked elsewhere. */
export type Outcome<Result> = Result | AppError | "busy";

type Options<Item, Result> = {
  /** Stores a batch in one transaction, and resolves to an outcome for each item, in order. */
  commit(items: Item[]): Promise<Outcome<Result>[]>;
  bytesOf(item: Item): number;
  maxBatchBytes: number;
  maxLength: number;
  /** How long an item may wait for a busy room. */
  maxWaitMs: number;
};

export type WriteQueue<Item, Result> = {
  /** Resolves once the item is committed. Items of one room are committed in the order of their adding. */
  add(item: Item): Promise<Result>;
  length(): number;
};

type Entry<Item, Result> = PromiseWithResolvers<Result> & { item: Item; bytes: number; giveUpAt: number };

const busyRoomRetryMs = 5;

const unavailable = (message: Phrase): AppError => new AppError("UNAVAILABLE", message, { retryAfter: 1 });

/**
 * Commits whatever is waiting, then whatever gathered meanwhile. There is no timer: an idle server commits
 * each item at once, and a busy one pays for one transaction per batch instead of one per item.
 */
export function createWriteQueue<Item extends { chatRoomId: string }, Result>(
  options: Options<Item, Result>,
): WriteQueue<Item, Result> {
  let waiting: Entry<Item, Result>[] = [];
  const busyRoomIds = new Set<string>();
  let isDraining = false;

  function takeBatch(): Entry<Item, Result>[] {
    let bytes = 0;
    const { batch = [], rest = [] } = Object.groupBy(waiting, (entry) => {
      if (busyRoomIds.has(entry.item.chatRoomId)) return "rest";
      bytes += entry.bytes;
      return bytes <= options.maxBatchBytes || bytes === entry.bytes ? "batch" : "rest";
    });
    waiting = rest;
    return batch;
  }

  /** Resolves to the entries that must wait for their room. */
  async function commit(batch: Entry<Item, Result>[]): Promise<Entry<Item, Result>[]> {
    try {
      const outcomes = await options.commit(batch.map((entry) => entry.item));
      return batch.filter((entry, index) => !settle(entry, outcomes[index] ?? "busy"));
    } catch (error) {
      if (batch.length > 1 && !isDatabaseUnavailable(error)) return commitEachAlone(batch);
      for (const entry of batch) entry.reject(error);
      return [];
    }
  }

  // One item broke the transaction, and it must not take its neighbours with it.
  async function commitEachAlone(batch: Entry<Item, Result>[]): Promise<Entry<Item, Result>[]> {
    const busy: Entry<Item, Result>[] = [];
    for (const entry of batch) {
      const isBehindBusy = busy.some(({ item }) => item.chatRoomId === entry.item.chatRoomId);
      busy.push(...(isBehindBusy ? [entry] : await commit([entry])));
    }
    return busy;
  }

  function settle(entry: Entry<Item, Result>, outcome: Outcome<Result>): boolean {
    if (outcome instanceof AppError) entry.reject(outcome);
    else if (outcome !== "busy") entry.resolve(outcome);
    else if (Date.now() > entry.giveUpAt) entry.reject(unavailable(msg("The room is busy. Try again.")));
    else return false;
    return true;
  }

  function retrySoon(entries: Entry<Item, Result>[]): void {
    const roomIds = entries.map((entry) => entry.item.chatRoomId);
    for (const id of roomIds) busyRoomIds.add(id);
    waiting = [...entries, ...waiting];
    setTimeout(() => {
      for (const id of roomIds) busyRoomIds.delete(id);
      drain();
    }, busyRoomRetryMs);
  }

  async function drain(): Promise<void> {
    if (isDraining) return;
    isDraining = true;
    for (let batch = takeBatch(); batch.length > 0; batch = takeBatch()) {
      const busy = await commit(batch);
      if (busy.length > 0) retrySoon(busy);
    }
    isDraining = false;
  }

  return {
    length: () => waiting.length,

    async add(item) {
      if (waiting.length >= options.maxLength) {
        throw unavailable(
          msg(
            "The server is busy: a queue of {count, plural, one {# message} other {# messages}} is full. Try again.",
            { count: options.maxLength },
          ),
        );
      }
      const giveUpAt = Date.now() + options.maxWaitMs;
      const entry = { ...Promise.withResolvers<Result>(), item, bytes: options.bytesOf(item), giveUpAt };
      waiting.push(entry);
      drain();
      return entry.promise;
    },
  };
}
