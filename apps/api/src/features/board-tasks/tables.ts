import { boardTaskStatusOptions, boardTasksCollection } from "@repo/models";
import { date, index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { collectionTable } from "#kit";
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
  (table) => [index().on(table.assigneeId), index().on(table.dueOn)],
);

/** The reminders that have been mailed. A row is deleted once its date has passed. */
export const boardTaskReminders = pgTable(
  "board_task_reminders",
  { dueOn: date().notNull(), taskId: uuid().notNull(), assigneeId: uuid().notNull() },
  (table) => [primaryKey({ columns: [table.dueOn, table.taskId, table.assigneeId] })],
);
