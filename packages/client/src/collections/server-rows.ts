import { collectionLimits, type QueryInput, type CollectionRowBase as Row } from "@repo/models";
import { ApiError } from "../api-error.ts";
import type { Unsubscribe } from "../observable.ts";
import { reuse } from "../sync/loadable.ts";
import type { Context } from "./context.ts";
import { createPredict, type Overlay, predictRows } from "./overlay.ts";
import { type PendingChanges, trackPendingChanges } from "./pending.ts";
import type { Replica } from "./replica.ts";
import type { Head, Target } from "./requests.ts";

/** Up to `count` rows for each of these inputs. */
export type Asked = { inputs: QueryInput[]; count: number };

type Answer = { asked: Asked; head: Head; rows: Map<string, Row>; total: number; hasMore: boolean };

/** The server's answer to a query, in memory only. It asks again when the collection's version moves. */
export type ServerRows = {
  /** The earlier answer stays until this one has come. With nothing to ask, it goes at once. */
  ask(asked: Asked | undefined): void;
  answer(): Answer | undefined;
  /** Why the latest request failed. */
  error(): ApiError | null;
  /** My changes to a row that the answer does not include. */
  pendingOf: PendingChanges["list"];
  /** The rows that such changes touch, as they leave them. */
  overlay(): Overlay;
  refresh(): void;
  close(): void;
};

/** Before a query is repeated. A slow one rests longer, but not for long, since one of its rows may now be hidden from me. */
const pauseAfter = (takenMs: number): number => Math.min(Math.max(4 * takenMs, 1000), 5000);

/** Half of what the route takes, since the filters share the address with them. */
const pendingIdsAtOnce = collectionLimits.pendingIds / 2;

export function openServerRows(
  { requests, scheduler, queue, userId }: Context,
  target: Target,
  replica: Replica,
  onChange: () => void,
): ServerRows {
  const predict = createPredict(target.collection, userId, { mayBeElsewhere: true });
  let asked: Asked | undefined;
  let pending = trackPendingChanges(queue, target);
  /** It follows the queue only while it asks, since only an answer takes a change off its list. */
  let stopTracking: Unsubscribe | undefined;
  let answer: Answer | undefined;
  let error: ApiError | null = null;
  let overlay: Overlay | undefined;
  /** Where the replica has got to since the last request began. */
  let heard: Head | undefined;
  let holding = replica.holding();
  let restsUntil = 0;

  const isOutdated = (): boolean =>
    heard !== undefined && (heard.epoch !== answer?.head.epoch || heard.version > answer.head.version);

  function publish(): void {
    overlay = undefined;
    onChange();
  }

  async function fetchAnswer(now: Asked): Promise<Answer & { mutationIds: string[] }> {
    const pendingIds = [...new Set(pending.list().map(({ mutationId }) => mutationId))].slice(
      0,
      pendingIdsAtOnce,
    );
    const pages = [];
    for (const input of now.inputs) {
      let cursor: string | undefined;
      for (let left = now.count; left > 0; ) {
        const limit = Math.min(left, collectionLimits.pageRows);
        const page = await requests.query(target, { ...input, cursor, pendingIds }, limit);
        pages.push(page);
        cursor = page.nextCursor ?? undefined;
        left = cursor ? left - page.items.length : 0;
      }
    }
    // The first page is the oldest, so all the rows include what it does.
    const { version = 0, epoch = "", total = 0, mutationIds = [] } = pages[0] ?? {};
    const items = pages.flatMap((page) => page.items);
    const rows = new Map(items.map((row) => [row.id, reuse(answer?.rows.get(row.id), row)]));
    const hasMore = Boolean(pages.at(-1)?.nextCursor);
    return { asked: now, head: { version, epoch }, rows, total, hasMore, mutationIds };
  }

  const task = scheduler.createTask(async () => {
    const now = asked;
    if (!now || (now === answer?.asked && !error && !isOutdated() && !pending.hasAnswered())) return;
    const covered = pending.answeredIds();
    const wasOutdated = isOutdated();
    const startedAt = performance.now();
    heard = undefined;
    try {
      const fetched = await fetchAnswer(now);
      if (!asked || holding.name === "dropped") return;
      answer = fetched;
      error = null;
      pending.lift([...covered, ...fetched.mutationIds]);
    } catch (failure) {
      if (!(failure instanceof ApiError)) throw failure;
      // Rows stay on show while the network is away, unless some may have been hidden from me since.
      if (wasOutdated || !failure.isTemporary) answer = undefined;
      if (asked === now || failure.isTemporary) error = failure;
      throw failure;
    } finally {
      const endedAt = performance.now();
      restsUntil = endedAt + pauseAfter(endedAt - startedAt);
      publish();
    }
    askAgainSoon();
  });

  function askAgainSoon(): void {
    if (isOutdated() || pending.hasAnswered()) task.request(restsUntil - performance.now());
  }

  function ask(next: Asked | undefined): void {
    asked = next;
    if (!next || !error?.isTemporary) error = null;
    if (next) {
      stopTracking ??= pending.start(() => {
        askAgainSoon();
        publish();
      });
      task.runNow();
    } else {
      stopTracking?.();
      stopTracking = undefined;
      pending = trackPendingChanges(queue, target);
      answer = undefined;
    }
    publish();
  }

  const unsubscribe = replica.onPublish(() => {
    if (holding === replica.holding()) return;
    holding = replica.holding();
    heard = holding.head ?? heard;
    if (holding.name !== "dropped") return askAgainSoon();
    answer = undefined;
    publish();
  });

  return {
    ask,
    pendingOf: (id) => pending.list(id),
    answer: () => answer,
    error: () => error,
    overlay() {
      const changes = holding.name === "dropped" ? [] : pending.list();
      overlay ??= predictRows({ find: (id) => answer?.rows.get(id) }, changes, predict);
      return overlay;
    },
    refresh: task.runNow,
    close() {
      unsubscribe();
      ask(undefined);
    },
  };
}

/** The answer's rows and those that I am changing, as they show. */
export function listLaid({ answer, overlay }: ServerRows): Row[] {
  return [...new Map([...(answer()?.rows ?? []), ...overlay()]).values()].filter((row) => row !== undefined);
}
