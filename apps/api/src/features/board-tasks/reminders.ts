import { Id } from "@repo/models";
import { and, eq, lt, ne, notLike, sql } from "drizzle-orm";
import { z } from "zod";
import type { Queries } from "../../db/database.ts";
import type { Platform } from "../../platform.ts";
import { teamMembers, teams } from "../teams/tables.ts";
import { placeholderEmailDomain } from "../users/service.ts";
import { users } from "../users/tables.ts";
import { boardTaskReminders as reminders, boardTasksTable as tasks } from "./tables.ts";

type DueTask = { taskId: string; assigneeId: string; dueOn: string; title: string; team: string; to: string };

const tomorrow = sql<string>`current_date + 1`;

/** The open tasks that are due tomorrow, in UTC, and whose assignee has an address. */
function findDueTasks(db: Queries, taskId?: string): Promise<DueTask[]> {
  return db
    .select({
      taskId: tasks.id,
      assigneeId: users.id,
      dueOn: tomorrow,
      title: tasks.title,
      team: teams.name,
      to: users.email,
    })
    .from(tasks)
    .innerJoin(teams, eq(teams.id, tasks.teamId))
    .innerJoin(teamMembers, and(eq(teamMembers.teamId, teams.id), eq(teamMembers.userId, tasks.assigneeId)))
    .innerJoin(users, eq(users.id, teamMembers.userId))
    .where(
      and(
        eq(tasks.dueOn, tomorrow),
        ne(tasks.status, "done"),
        notLike(users.email, `%${placeholderEmailDomain}`),
        taskId ? eq(tasks.id, taskId) : undefined,
      ),
    );
}

/** Mails an assignee the day before. It reads the table, so it does not matter how a task was changed. */
export function remindAssignees({ config, db, jobs, sendMail }: Platform): void {
  if (!sendMail) return;
  const url = `${config.WEB_URL}/board-tasks`;

  const remind = jobs.define("remind-assignee", {
    payload: z.object({ taskId: Id }),
    run: ({ taskId }) =>
      db.transaction(async (tx) => {
        // Read again: the task may have changed while the job waited.
        const [task] = await findDueTasks(tx, taskId);
        if (!task) return;
        // The row and the mail commit together, so a job that runs twice mails once.
        const { rowCount } = await tx.insert(reminders).values(task).onConflictDoNothing();
        if (!rowCount) return;
        const text = `Your task "${task.title}", in the team ${task.team}, is due on ${task.dueOn}.\n\n${url}`;
        const link = { url, label: "Open the board" };
        await sendMail({ to: task.to, subject: `Due tomorrow: ${task.title}`, text, link }, tx);
      }),
  });

  jobs.schedule("find-due-tasks", "5 * * * *", async () => {
    await db.delete(reminders).where(lt(reminders.dueOn, sql`current_date`));
    for (const { taskId } of await findDueTasks(db)) await remind.enqueue(db, { taskId });
  });
}
