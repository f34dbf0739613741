import type { QueryInput, CollectionRowBase as Row } from "@repo/models";
import { createComputed, type Observable } from "../observable.ts";
import type { Context } from "./context.ts";
import { createLookUps, type LookUps } from "./look-ups.ts";
import { type LiveQuery, openQuery, type QueryParts } from "./query.ts";
import type { Replica } from "./replica.ts";
import type { Target } from "./requests.ts";
import { byAge } from "./rows.ts";
import { openServerRows, type ServerRows } from "./server-rows.ts";
import type { CollectionState } from "./state.ts";

/** A replica, joined by the rows that its open queries and look-ups have fetched from the server. */
export type WholeView = {
  state: Observable<CollectionState>;
  /** One row as it shows, or will once the running `together` ends. */
  find(id: string): Row | undefined;
  query(input: QueryInput): LiveQuery;
  lookUp: LookUps["want"];
  close(): void;
};

export function openWholeView(
  context: Context,
  target: Target,
  replica: Replica,
  parent?: Replica,
): WholeView {
  const fetched = new Set<ServerRows>();

  /** Off the device, the newest copy. The replica's own is then only what I saw when I made a change to it. */
  function newest(id: string, own: Row | undefined): Row | undefined {
    if (own && replica.holds(id)) return own;
    const copies = [...fetched].flatMap(
      ({ answer, overlay }) => (overlay().has(id) ? overlay().get(id) : answer()?.rows.get(id)) ?? [],
    );
    return [own ?? [], copies].flat().sort((a, b) => b.version - a.version)[0];
  }

  const { invalidate, ...state } = createComputed((): CollectionState => {
    const device = replica.state.get();
    return {
      ...device,
      find: (id) => newest(id, device.find(id)),
      findBy(field, value) {
        const [held, others] = [device.findBy(field, value), lookUps.findBy(field, value)];
        if (others.length === 0) return held;
        return [...new Map([...others, ...held].map((row) => [row.id, row])).values()].sort(byAge);
      },
      statusOf: (field, value) => lookUps.statusOf(field, value) ?? device.status,
    };
  });

  const parts: QueryParts = {
    collection: target.collection,
    replica,
    parent,
    openServerRows(onChange) {
      const rows = openServerRows(context, target, replica, () => {
        onChange();
        invalidate();
      });
      fetched.add(rows);
      return {
        ...rows,
        close() {
          fetched.delete(rows);
          rows.close();
        },
      };
    },
  };
  const lookUps = createLookUps(parts);
  const unsubscribe = replica.onPublish(invalidate);

  return {
    state,
    find: (id) => newest(id, replica.find(id)),
    query: (input) => openQuery(parts, input),
    lookUp: lookUps.want,
    close() {
      unsubscribe();
      lookUps.close();
      for (const rows of fetched) rows.close();
    },
  };
}
