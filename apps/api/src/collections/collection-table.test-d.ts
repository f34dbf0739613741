import { Day, defineCollection, requiredLine, roleTo } from "@repo/models";
import { eq } from "drizzle-orm";
import { date, integer, text } from "drizzle-orm/pg-core";
import { z } from "zod";
import type { Platform } from "../platform.ts";
import { collectionTable } from "./collection-table.ts";
import { serveCollection } from "./serve-collection.ts";

// The type check runs this file: it fails if a line that is marked as an error compiles.

declare const platform: Platform;

const State = z.enum(["packed", "sent"]);
const crates = defineCollection("crates", {
  scope: "team",
  fields: { label: requiredLine(20), state: State, dueOn: Day.nullable() },
  namedChanges: {
    send: { summary: "", predict: () => ({ state: "sent" }) },
    // @ts-expect-error There is no such state.
    lose: { summary: "", predict: () => ({ state: "lost" }) },
  },
});
const boxes = defineCollection("boxes", { scope: "team", fields: { size: z.int() } });

const label = text().notNull();
const state = text().$type<z.infer<typeof State>>().notNull();
const dueOn = date();

const table = collectionTable(crates, { label, state, dueOn });
serveCollection(platform, crates, collectionTable(crates));
serveCollection(
  platform,
  crates,
  collectionTable(crates, { label, billingId: text(), rank: integer().notNull().default(0) }),
);
// @ts-expect-error No write of the collection could fill this column.
collectionTable(crates, { more: text().notNull() });
// @ts-expect-error A column that follows from its field has that type.
eq(collectionTable(crates).state, "lost");
// @ts-expect-error The column has another type.
collectionTable(crates, { label: integer().notNull(), state, dueOn });
// @ts-expect-error The column holds more than the field.
collectionTable(crates, { label, state: text().notNull(), dueOn });
// @ts-expect-error The column may be null, and the field not.
collectionTable(crates, { label: text(), state, dueOn });
// @ts-expect-error The field may be null, and the column not.
collectionTable(crates, { label, state, dueOn: date().notNull() });

// @ts-expect-error The table is another collection's.
serveCollection(platform, boxes, table);
// @ts-expect-error A rule sets a field to another type.
serveCollection(platform, crates, table, { beforeWrite: () => ({ label: 7 }) });
// @ts-expect-error There is no such named change.
serveCollection(platform, crates, table, { decide: { open: () => ({}) } });

const served = serveCollection(platform, crates, table, {
  async beforeWrite({ type, after }) {
    if (type === "create" && after.dueOn === null) return { state: "sent" };
  },
  decide: { send: (crate) => ({ label: crate.label, state: "packed" }) },
});
// @ts-expect-error A field is missing.
served.create("", { label: "" });

const logs = defineCollection("logs", { scope: "user", fields: { size: z.int() }, serverOnly: ["create"] });
void logs.contract.routes.deleteLog;
// @ts-expect-error Only the server creates one.
void logs.contract.routes.createLog;

const safes = defineCollection("safes", {
  scope: "team",
  fields: { state: State, worth: z.int().default(0) },
  visibleTo: [{ role: roleTo.manage }, { where: { state: ["sent"] } }],
  restricted: { worth: roleTo.manage },
});
// @ts-expect-error A client may lack a restricted field. The server's own code never does.
safes.Row.parse({}).worth satisfies number;
safes.Row.parse({}).state satisfies string;
serveCollection(platform, safes, collectionTable(safes), {
  afterWrite: ({ before }) => before && (before.worth satisfies number),
});
defineCollection("safes", {
  scope: "team",
  fields: { state: State },
  // @ts-expect-error There is no such state.
  visibleTo: [{ where: { state: ["lost"] } }],
});
// @ts-expect-error There is no such field.
defineCollection("safes", { scope: "team", fields: { state: State }, visibleTo: [{ namedIn: "leadId" }] });
