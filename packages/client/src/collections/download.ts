import { type CollectionChanges, collectionLimits, type CollectionRowBase as Row } from "@repo/models";
import { ApiError } from "../api-error.ts";
import type { Head, Requests, Target } from "./requests.ts";

/** All the rows of a scope if `isWhole`, and else all its changes since some version. With `isTooLarge`, none. */
export type Fetched = CollectionChanges & Head & { isWhole: boolean; isTooLarge?: boolean };

/** Fetches pages until they add up to a state that the server has had. */
export type Download = {
  /** After a failure, another call goes on from the page that failed. Resolves to nothing once it is cancelled. */
  run(): Promise<Fetched | undefined>;
  cancel(): void;
};

type Step =
  /** `first` is the head of the first page. */
  | { name: "listing"; cursor?: string; first?: Head }
  /** `listed` is how far the last page of a list had got. */
  | { name: "catching-up"; from: Head; listed?: number }
  | { name: "done"; head: Head; isWhole: boolean; isTooLarge?: boolean };

type Parts = {
  requests: Requests;
  target: Target;
  /** Mutations that the rows may or may not include. */
  pendingIds(): string[];
  /** Gets each page of a list but the last. */
  onPage(rows: Row[]): void;
};

const maxPatience = 8;

/** Catches up `from` a head if that can be done, and else lists all the rows. */
export function createDownload(
  { requests, target, pendingIds, onPage }: Parts,
  from: Head | undefined,
): Download {
  let step: Step = from ? { name: "catching-up", from } : { name: "listing" };
  /** `undefined` for a deleted one. */
  const rows = new Map<string, Row | undefined>();
  const mutationIds = new Set<string>();
  /** A link may be too slow for a page in the usual time, so each timeout doubles it. */
  let patience = 1;
  let isCancelled = false;

  function startOver(): Step {
    rows.clear();
    mutationIds.clear();
    return { name: "listing" };
  }

  /** By failing, so that there is a pause before the next try. */
  function startOverLater(): never {
    step = startOver();
    throw new ApiError("UNAVAILABLE", "The server was updated while this was loading.");
  }

  async function list(now: Step & { name: "listing" }): Promise<Step> {
    const { items, nextCursor, version, epoch, isTooLarge } = await requests.list(
      target,
      now.cursor,
      patience,
    );
    if (isTooLarge) return { name: "done", head: { version, epoch }, isWhole: true, isTooLarge };
    const { first = { version, epoch } } = now;
    if (epoch !== first.epoch) return startOverLater();
    for (const row of items) rows.set(row.id, row);

    if (nextCursor) {
      if (!isCancelled) onPage(items);
      return { name: "listing", cursor: nextCursor, first };
    }
    if (version === first.version && pendingIds().length === 0)
      return { name: "done", head: first, isWhole: true };
    // From the first page's version, since its rows may have changed while the others were read.
    return { name: "catching-up", from: first, listed: version };
  }

  async function catchUp({ from, listed }: Step & { name: "catching-up" }): Promise<Step> {
    // Changes go in order, so the later ones can only have been stored if some of these were.
    const unknown = pendingIds().filter((id) => !mutationIds.has(id));
    const asked = unknown.slice(0, collectionLimits.pendingIds);
    const page = await requests.listChanges(target, from, asked, patience);
    const isWhole = listed !== undefined;
    if (page.mustReload) return isWhole ? startOverLater() : startOver();
    for (const id of page.deletedIds) rows.set(id, undefined);
    for (const row of page.items) rows.set(row.id, row);
    for (const id of page.mutationIds) mutationIds.add(id);

    const head = { version: page.version, epoch: page.epoch ?? from.epoch };
    const mayIncludeMore =
      isWhole && unknown.length > asked.length && asked.some((id) => mutationIds.has(id));
    if (page.hasMore || mayIncludeMore) return { name: "catching-up", from: head, listed };
    // Only a restore takes the server back.
    return head.version < (listed ?? 0) ? startOverLater() : { name: "done", head, isWhole };
  }

  return {
    async run() {
      try {
        while (step.name !== "done" && !isCancelled)
          step = await (step.name === "listing" ? list(step) : catchUp(step));
      } catch (error) {
        if (error instanceof ApiError && error.code === "TIMEOUT")
          patience = Math.min(patience * 2, maxPatience);
        throw error;
      }
      if (step.name !== "done" || isCancelled) return undefined;
      const items = [...rows.values()].filter((row) => row !== undefined);
      const deletedIds = [...rows.keys()].filter((id) => !rows.get(id));
      const { head, isWhole, isTooLarge } = step;
      return { ...head, isWhole, isTooLarge, items, deletedIds, mutationIds: [...mutationIds] };
    },
    cancel() {
      isCancelled = true;
    },
  };
}
