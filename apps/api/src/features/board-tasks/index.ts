import { boardTasksCollection } from "@repo/models";
import { type Handlers, type Platform, serveCollection } from "#kit";
import { addDemoTasks } from "./demo.ts";
import { remindAssignees } from "./reminders.ts";
import { boardTasksTable } from "./tables.ts";

export function boardTasksFeature(platform: Platform): Handlers<typeof boardTasksCollection.contract> {
  const served = serveCollection(platform, boardTasksCollection, boardTasksTable);
  remindAssignees(platform, served.visibleTo(boardTasksTable.assigneeId));
  addDemoTasks(platform, served);
  return served.handlers;
}
