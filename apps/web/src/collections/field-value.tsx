import { bareOf, type Collection } from "@repo/models";
import type { ReactNode } from "react";
import { z } from "zod";
import { formatDate, formatName, formatNumber, formatTime } from "../ui/format.ts";

type Props = { store: { collection: Collection }; field: string; value: unknown };

/**
 * Any field's value in the page's own words.
 *
 * @example <FieldValue store={OrdersStore} field="siteId" value={order.siteId} />
 */
export function FieldValue({ store, field, value }: Props): ReactNode {
  return describeValue(value, store.collection.fields[field]);
}

/** It goes by the value where there is no schema, or one that says little, as for JSON. */
export function describeValue(value: unknown, field?: z.core.$ZodType): string {
  const schema = field && bareOf(field);
  if (value === null || value === undefined || value === "") return "None";
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "number") return formatNumber(value);
  if (Array.isArray(value)) {
    const item = schema instanceof z.ZodArray ? schema.element : undefined;
    return value.map((one) => describeValue(one, item)).join(", ") || "None";
  }
  if (typeof value !== "string") {
    return Object.entries(value)
      .map(([key, part]) => `${formatName(key)}: ${describeValue(part)}`)
      .join(", ");
  }
  if (schema instanceof z.ZodEnum) return formatName(value);
  if (schema instanceof z.ZodISODate) return formatDate(value);
  if (schema instanceof z.ZodISODateTime) return formatTime(value);
  return value;
}
