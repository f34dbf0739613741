import {
  collectionLimits,
  hasValues,
  isHeldWithParent,
  isPartlyOnDevice,
  type QueryInput,
  type CollectionRowBase as Row,
} from "@repo/models";
import { z } from "zod";
import type { Unsubscribe } from "../observable.ts";
import type { QueryParts } from "./query.ts";
import { listLaid, type ServerRows } from "./server-rows.ts";
import type { CollectionState } from "./state.ts";

/** Fetches single rows and their children that are off the device. All that are wanted by one field share a request. */
export type LookUps = {
  want(field: string, value: unknown): Unsubscribe;
  findBy(field: string, value: unknown): Row[];
  /** Missing if the device has all that there is. */
  statusOf(field: string, value: unknown): CollectionState["status"] | undefined;
  close(): void;
};

type LookUp = { wanted: Set<{ value: unknown }>; asked: unknown[]; server: ServerRows };

const anyId = z.guid();

export function createLookUps({ collection, replica, parent, openServerRows }: QueryParts): LookUps {
  const byField = new Map<string, LookUp>();

  function isOffDevice(field: string, value: unknown): boolean {
    const isKey = field === "id" || field === collection.parent?.key;
    if (!collection.hasQueryRoutes || !isKey || !anyId.safeParse(value).success) return false;
    if (replica.holding().name === "too-large") return true;
    if (replica.state.get().status === "loading") return false;
    if (field === "id") return isPartlyOnDevice(collection) && !replica.holds(String(value));
    return isHeldWithParent(collection) && !parent?.holds(String(value));
  }

  /** A value stays until nobody wants it, since a parent's children arrive on the device after it does. */
  function follow(field: string, lookUp: LookUp): void {
    const wanted = [...new Set([...lookUp.wanted].map(({ value }) => value))];
    const values = wanted.filter((value) => lookUp.asked.includes(value) || isOffDevice(field, value));
    const hasNew = values.some((value) => !lookUp.asked.includes(value));
    if (!hasNew && (values.length > 0 || lookUp.asked.length === 0)) return;
    lookUp.asked = values;
    lookUp.server.ask(hasNew ? { inputs: toInputs(field, values), count: Infinity } : undefined);
  }

  let isDue = false;
  /** Once for all the rows that a page has just shown. */
  function followSoon(): void {
    if (isDue || byField.size === 0) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      for (const [field, lookUp] of byField) follow(field, lookUp);
    });
  }

  const unsubscribe = replica.onPublish(followSoon);

  return {
    want(field, value) {
      if (!collection.hasQueryRoutes) return () => {};
      const lookUp = byField.get(field) ?? { wanted: new Set(), asked: [], server: openServerRows(() => {}) };
      const wish = { value };
      byField.set(field, lookUp);
      lookUp.wanted.add(wish);
      followSoon();
      return () => {
        lookUp.wanted.delete(wish);
        followSoon();
      };
    },
    findBy(field, value) {
      const lookUp = byField.get(field);
      if (!lookUp?.asked.includes(value)) return [];
      return listLaid(lookUp.server).filter((row) => hasValues(row, { [field]: [value] }));
    },
    statusOf(field, value) {
      const { asked = [], server } = byField.get(field) ?? {};
      if (!asked.includes(value)) return isOffDevice(field, value) ? "loading" : undefined;
      const isAnswered = server
        ?.answer()
        ?.asked.inputs.some((input) => hasValues(input, { [field]: [value] }));
      return isAnswered ? "ready" : server?.error() ? "failed" : "loading";
    },
    close() {
      unsubscribe();
      for (const { server } of byField.values()) server.close();
      byField.clear();
    },
  };
}

/** A filter takes only so many values. */
function toInputs(field: string, values: unknown[]): QueryInput[] {
  const inputs: QueryInput[] = [];
  const rest = [...values];
  while (rest.length > 0) inputs.push({ [field]: rest.splice(0, collectionLimits.filterValues) });
  return inputs;
}
