import { boardTasksCollection } from "@repo/models";
import { and, eq } from "drizzle-orm";
import { type Handlers, invalidField, type Platform, serveCollection } from "#kit";
import { addDemoTasks } from "./demo.ts";
import { remindAssignees } from "./reminders.ts";
import { boardTasksTable as tasks } from "./tables.ts";

export function boardTasksFeature(platform: Platform): Handlers<typeof boardTasksCollection.contract> {
  const served = serveCollection(platform, boardTasksCollection, tasks, {
    beforeWrite({ before, after, members }) {
      if (after?.assigneeId && after.assigneeId !== before?.assigneeId && !members.has(after.assigneeId))
        throw invalidField("assigneeId", "Assign it to a member of this team, or to nobody");
    },
  });
  // Plain SQL sends no event, but the `team.changed` that follows makes clients look for changes.
  platform.teams.onLeave(async (tx, teamId, userId) => {
    const areTheirs = and(eq(tasks.teamId, teamId), eq(tasks.assigneeId, userId));
    await tx.update(tasks).set({ assigneeId: null }).where(areTheirs);
  });
  remindAssignees(platform);
  addDemoTasks(platform, served);
  return served.handlers;
}
