import { boardTaskStatusOptions, boardTasksCollection } from "@repo/models";
import { date, index, integer, text, uuid } from "drizzle-orm/pg-core";
import { collectionTable } from "../../collections/collection-table.ts";
import { users } from "../users/tables.ts";

export const boardTasksTable = collectionTable(
  boardTasksCollection,
  {
    title: text().notNull(),
    notes: text(),
    status: text({ enum: boardTaskStatusOptions }).notNull().default("to-do"),
    position: text().notNull().default("a0"),
    assigneeId: uuid().references(() => users.id, { onDelete: "set null" }),
    dueOn: date(),
    votes: integer().notNull().default(0),
  },
  (table) => [index().on(table.assigneeId)],
);
