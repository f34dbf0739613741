import { z } from "zod";
import { Id, Int32, QueryInt } from "../fields.ts";
import { constantMsg } from "../language/index.ts";
import { limits } from "../limits.ts";
import { PageQuery, pageOf } from "../page.ts";
import { authorship } from "./history.ts";
import { collectionLimits } from "./limits.ts";

// What the routes and the event of every collection have in common.

/** Whatever Postgres takes for one, since SQL may have made it. */
const StoredId = z.guid();

export const Version = z.int().min(0);

export const Epoch = z
  .string()
  .describe("Versions compare only within one epoch. With another, ask for the changes");

export const AsUserId = Id.optional().describe("Refuses with UNAUTHORIZED if someone else is signed in");

export const rowBase = {
  id: StoredId,
  version: Version.describe("The collection's version at the row's last change"),
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
};

export const mutation = {
  mutationId: Id.optional().describe("A change that is sent again under the same id takes effect once"),
  mutationAttempt: Int32.min(1)
    .optional()
    .describe("With it, a refusal holds for every copy of this request. Send a higher number to try again"),
  mutationAge: Int32.min(0).optional().describe("How many seconds ago it was made, for the row's history"),
  asUserId: AsUserId,
};

export const GoneRow = z
  .object({ id: StoredId, version: Version, isGone: z.literal(true) })
  .describe("In place of a row that is deleted, or that the author of a repeated change may no longer read")
  .meta({ id: "GoneRow" });

const { pageRows } = collectionLimits;

const Limit = QueryInt.min(1)
  .max(pageRows, constantMsg("Must be at most {limit}", { limit: String(pageRows) }))
  .describe("A page also ends at 1 MB of JSON");

const PendingIds = z
  .array(Id)
  .max(collectionLimits.pendingIds)
  .optional()
  .describe("Mutations of mine to name if they are stored, however early that was");

const paging = { ...PageQuery.shape, limit: Limit.default(limits.defaultPageSize), asUserId: AsUserId };

export const ListQuery = z.object({
  ...paging,
  atMost: QueryInt.optional().describe("If the list has more rows than this, answer only `isTooLarge`"),
});

/** What a query takes besides its filters, `q` and `sort`. */
export const queryPaging = { ...paging, pendingIds: PendingIds };

export const ChangesQuery = z.object({
  since: Version.describe("The version that the caller has"),
  epoch: z.string().max(100).optional().describe("The epoch of that version"),
  pendingIds: PendingIds,
  atMost: QueryInt.optional().describe("If there are more changes than this, answer only `mustReload`"),
  limit: Limit.default(limits.maxPageSize),
  asUserId: AsUserId,
});

type Shape<Schema extends z.ZodObject> = Schema["shape"];

const listed = z.object({
  version: Version.describe("Catch up from that of the first page"),
  epoch: Epoch,
  isTooLarge: z.boolean().optional(),
});

const counted = z.object({
  total: z.int().describe(`How many rows match. It stops at ${collectionLimits.countedRows}`),
  version: Version,
  epoch: Epoch,
  mutationIds: z.array(StoredId),
});

const changed = z.object({ deletedIds: z.array(StoredId), mutationIds: z.array(StoredId), version: Version });

const paged = changed.extend({
  epoch: z
    .string()
    .optional()
    .describe("That of `version`. After a restart of Postgres, it may be a new one"),
  hasMore: z.boolean().describe("Ask again from `version`, and apply all the answers together"),
  mustReload: z.boolean().describe("The changes since then are not known. Load the list again"),
});

const announced = changed.extend({
  since: Version.describe("Apply it to this version only. With an older one, fetch the changes"),
  epoch: Epoch,
});

type WithItems<Row extends z.ZodType, Rest> = z.ZodObject<{ items: z.ZodArray<Row> } & Rest>;

export type Wire<Row extends z.ZodType> = {
  page: WithItems<Row, { nextCursor: z.ZodNullable<z.ZodString> } & Shape<typeof listed>>;
  found: WithItems<Row, { nextCursor: z.ZodNullable<z.ZodString> } & Shape<typeof counted>>;
  changes: WithItems<Row, Shape<typeof paged>>;
  event: WithItems<Row, Shape<typeof announced>>;
  deleted: WithItems<
    z.ZodObject<{ row: Row } & typeof authorship>,
    { nextCursor: z.ZodNullable<z.ZodString> }
  >;
};

export function wireOf<Row extends z.ZodType>(Row: Row): Wire<Row> {
  const items = z.array(Row);
  return {
    page: z.object({ ...pageOf(Row).shape, ...listed.shape }),
    found: z.object({ ...pageOf(Row).shape, ...counted.shape }),
    changes: z.object({ items, ...paged.shape }),
    event: z.object({ items, ...announced.shape }),
    deleted: pageOf(z.object({ row: Row, ...authorship })),
  };
}
