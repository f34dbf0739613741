import { bigint, pgTable, text } from "drizzle-orm/pg-core";

export const counters = pgTable("counters", {
  name: text().primaryKey(),
  value: bigint({ mode: "number" }).notNull(),
  revision: bigint({ mode: "number" }).notNull(),
});
