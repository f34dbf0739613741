import { boardTaskStatusOptions, boardTasksCollection } from "@repo/models";
import { date, integer, text } from "drizzle-orm/pg-core";
import { collectionTable } from "../../collections/collection-table.ts";

export const boardTasksTable = collectionTable(boardTasksCollection, {
  title: text().notNull(),
  notes: text(),
  status: text({ enum: boardTaskStatusOptions }).notNull(),
  dueOn: date(),
  votes: integer().notNull().default(0),
});
