import type { Collection, CollectionWhere } from "./types.ts";

// Which rows of a view a device holds. The others stay on the server, and are read through the query.

type DeviceRules = Pick<Collection, "onDevice" | "parent">;

/** Whether its parent can keep a row off the device. */
export const isHeldWithParent = ({ parent }: DeviceRules): boolean =>
  parent !== undefined && isPartlyOnDevice(parent.collection);

export const isPartlyOnDevice = (rules: DeviceRules): boolean =>
  rules.onDevice !== undefined || isHeldWithParent(rules);

/** Whether each of these fields has, or lists, one of its values. */
export const hasValues = (row: object, where: CollectionWhere = {}): boolean =>
  Object.entries(where).every(([key, values]) =>
    [Reflect.get(row, key)].flat().some((value) => values.includes(value)),
  );
