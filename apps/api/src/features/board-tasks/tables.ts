import { boardTasksCollection } from "@repo/models";
import { date, index, pgTable, primaryKey, uuid } from "drizzle-orm/pg-core";
import { collectionTable } from "#kit";
import { users } from "../users/tables.ts";

// The other columns follow from the fields.
export const boardTasksTable = collectionTable(
  boardTasksCollection,
  { assigneeId: uuid().references(() => users.id, { onDelete: "set null" }) },
  // Reminders look across all teams.
  (table) => [index().on(table.assigneeId), index().on(table.dueOn)],
);

/** The reminders that have been mailed. A row is deleted once its date has passed. */
export const boardTaskReminders = pgTable(
  "board_task_reminders",
  { dueOn: date().notNull(), taskId: uuid().notNull(), assigneeId: uuid().notNull() },
  (table) => [primaryKey({ columns: [table.dueOn, table.taskId, table.assigneeId] })],
);
