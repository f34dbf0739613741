import {
  type Collection,
  type CollectionQuestion,
  collectionLimits,
  isHeldWithParent,
  limits,
  matcherOf,
  plainWords,
  type QueryInput,
  type CollectionRowBase as Row,
  toFieldErrors,
  toQuestion,
} from "@repo/models";
import { z } from "zod";
import { createComputed, type Observable } from "../observable.ts";
import { invalidInput } from "../parse.ts";
import type { Loadable } from "../sync/loadable.ts";
import { seenBy } from "./overlay.ts";
import type { Replica } from "./replica.ts";
import { listLaid, type ServerRows } from "./server-rows.ts";

/** `items` have my pending changes. While it is `loading`, they are the matching rows that are at hand. */
export type QueryState<Item = Row> = Loadable<Item> & {
  /** How many rows match. It stops at 10,000. */
  total: number;
  hasMore: boolean;
  isLoadingMore: boolean;
  /** The server could not be asked, so there may be more than these. */
  isIncomplete: boolean;
};

export type LiveQuery<Item = Row, Input = QueryInput> = {
  state: Observable<QueryState<Item>>;
  /** Asks for other rows, from the first page. It throws `VALIDATION_FAILED` for what the query does not take. */
  ask(input: Input): void;
  loadMore(): void;
  /** Tries a failed request again now. */
  refresh(): void;
  close(): void;
};

export type QueryParts = {
  collection: Collection;
  replica: Replica;
  parent: Replica | undefined;
  openServerRows(onChange: () => void): ServerRows;
};

/** The device answers if it holds every row that could match: at once, and offline too. Otherwise the server does. */
export function openQuery(parts: QueryParts, firstInput: QueryInput): LiveQuery {
  const { collection, replica, parent } = parts;
  let input = parse(collection, firstInput);
  let count: number = limits.defaultPageSize;
  let isOnServer = false;
  let isClosed = false;
  const { invalidate, ...state } = createComputed(() => fromServer() ?? fromDevice());
  const server = parts.openServerRows(invalidate);

  function needsServer({ where }: CollectionQuestion): boolean {
    if (Object.values(where).some(isEmptyList)) return false;
    if (replica.holding().name === "too-large") return true;
    const isWithin = Object.entries(collection.onDevice ?? {}).every(([key, values]) =>
      where[key]?.every((value) => values.includes(value)),
    );
    const parentIds = where[collection.parent?.key ?? ""];
    const hasParents = parentIds?.every((id) => id === null || parent?.holds(String(id)));
    return !isWithin || (isHeldWithParent(collection) && !hasParents);
  }

  function start(): void {
    if (isClosed) return;
    isOnServer = needsServer(toQuestion(collection, input));
    server.ask(isOnServer ? { inputs: [input], count } : undefined);
  }

  /** It stays with the server until its next question, since a parent's children arrive after it does. */
  function follow(): void {
    if (!isOnServer && needsServer(toQuestion(collection, input))) start();
    invalidate();
  }

  function withoutOrphans(rows: Row[]): Row[] {
    const isGone = parent?.gone({ isSure: true });
    return isGone ? rows.filter((row) => !isGone(Reflect.get(row, collection.parent?.key ?? ""))) : rows;
  }

  function fromDevice(): QueryState {
    const device = replica.state.get();
    const { matches, compare } = matcherOf(collection, toQuestion(collection, input));
    const atHand = isOnServer ? [...withoutOrphans(listLaid(server)), ...device.items] : device.items;
    const found = [...new Map(atHand.filter(matches).map((row) => [row.id, row])).values()].sort(compare);
    const error = isOnServer && replica.holding().name !== "dropped" ? server.error() : device.error;
    const isIncomplete = Boolean(error?.isTemporary);
    return {
      status: isIncomplete ? "ready" : error ? "failed" : isOnServer ? "loading" : device.status,
      error,
      items: found.slice(0, count),
      total: Math.min(found.length, collectionLimits.countedRows),
      hasMore: found.length > count,
      isLoadingMore: false,
      isIncomplete,
    };
  }

  function fromServer(): QueryState | undefined {
    const answer = server.answer();
    if (answer?.asked.inputs[0] !== input) return undefined;
    const { rows, hasMore } = answer;
    const { matches, compare } = matcherOf(collection, toQuestion(collection, input));
    // The server's own word stands for a row that I have not changed.
    const found = withoutOrphans(listLaid(server)).filter((row) => rows.get(row.id) === row || matches(row));
    const last = hasMore ? [...rows.values()].at(-1) : undefined;
    const countedElsewhere = [...server.overlay().keys()].filter((id) => {
      const [first] = server.pendingOf(id);
      const seen = hasMore && first && !rows.has(id) && seenBy(collection, first);
      return seen && matches(seen);
    });
    const { countedRows } = collectionLimits;
    const total = answer.total + found.length - rows.size - countedElsewhere.length;
    const error = server.error();
    return {
      status: "ready",
      error,
      items: found.sort(compare).filter((row) => !last || rows.has(row.id) || compare(row, last) < 0),
      total: answer.total < countedRows ? Math.min(total, countedRows) : countedRows,
      hasMore,
      isLoadingMore: !error && answer.asked.count < count,
      isIncomplete: error !== null && hasMore,
    };
  }

  const unsubscribe = replica.onPublish(follow);
  start();

  return {
    state,
    ask(next) {
      const parsed = parse(collection, next);
      if (JSON.stringify(parsed) === JSON.stringify(input)) return;
      input = parsed;
      count = limits.defaultPageSize;
      start();
    },
    loadMore() {
      count = state.get().items.length + limits.defaultPageSize;
      start();
    },
    refresh() {
      if (replica.state.get().error) replica.refresh();
      server.refresh();
    },
    close() {
      isClosed = true;
      unsubscribe();
      server.close();
    },
  };
}

/** As a filter, it matches no row. The route does not take it. */
const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

function parse({ Query, names }: Collection, input: QueryInput): QueryInput {
  const empty = Object.entries(input).filter(([, value]) => isEmptyList(value));
  const given = Object.entries(input).filter(
    ([key, value]) => value !== undefined && !isEmptyList(value) && !(key === "q" && !value),
  );
  const { data, error } = z
    .strictObject(Query.shape)
    .safeParse(Object.fromEntries(given), { error: plainWords });
  if (error) throw invalidInput(names.query, toFieldErrors(error));
  return { ...data, ...Object.fromEntries(empty) };
}
