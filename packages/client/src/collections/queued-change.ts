import { ErrorWording, FieldValues } from "@repo/models";
import { z } from "zod";

// Stored entries outlive releases. To change their shape, add a format and go on reading these.

const Change = z.object({
  collection: z.string(),
  rowId: z.string(),
  type: z.enum(["create", "update", "delete"]),
  /** Set on an update that is a named change. */
  namedChange: z.string().optional(),
  /** The fields, or the input of the named change. */
  values: FieldValues,
  /** The values that its author saw, of the fields that must not be overwritten unseen. */
  expected: FieldValues.optional(),
  /** The whole row as its author saw it. It is not sent, but names the row in a refusal, and can bring it back. */
  row: FieldValues.optional(),
});
export type Change = z.infer<typeof Change>;

/** The members of `ErrorBody`. */
const Failure = z.object({
  code: z.string(),
  message: z.string(),
  fields: z.record(z.string(), z.array(z.string())).optional(),
  change: z.number().optional(),
  conflict: FieldValues.optional(),
  missing: z.string().optional(),
  /** Missing if the words are the client's own, or an earlier release stored them. `wordingOf` reads either kind. */
  translations: z.record(z.string(), ErrorWording).optional(),
});
export type Failure = z.infer<typeof Failure>;

/** One mutation: a change, and any `others` that are stored together with it. */
export const QueuedChange = Change.extend({
  /** 2 if it has `others`, `expected` or files, or waits behind such an entry. A tab that knows only 1 leaves it alone. */
  format: z.literal([1, 2]),
  mutationId: z.string(),
  /** Missing if the collection's scope is `user`. */
  teamId: z.string().optional(),
  others: z.array(Change).optional(),
  /** Rises when a refused change is tried again. */
  attempt: z.number().default(1),
  queuedAt: z.string(),
  position: z.number(),
  /** Since when it has kept failing although the API answers other requests. */
  stuckSince: z.string().optional(),
  /** Why it was refused. `null` while it is pending. */
  failure: Failure.nullable(),
});
export type QueuedChange = z.infer<typeof QueuedChange>;

/** In order. */
export function changesOf(entry: QueuedChange): Change[] {
  const { collection, rowId, type, namedChange, values, expected, row, others = [] } = entry;
  return [{ collection, rowId, type, namedChange, values, expected, row }, ...others];
}

export const isPlainUpdate = (change: Change): boolean => change.type === "update" && !change.namedChange;

export const without = (values: FieldValues, keys: string[]): FieldValues =>
  Object.fromEntries(Object.entries(values).filter(([key]) => !keys.includes(key)));
