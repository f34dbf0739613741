import { Id } from "@repo/models";
import { and, eq, lt, ne, notLike, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import type { Notice, Platform, Queries } from "#kit";
import { teamMembers, teams } from "../teams/tables.ts";
import { placeholderEmailDomain } from "../users/service.ts";
import { users } from "../users/tables.ts";
import { boardTaskReminders as reminders, boardTasksTable as tasks } from "./tables.ts";

type DueTask = { taskId: string; assigneeId: string; dueOn: string; title: string; team: string; to: string };

const tomorrow = sql<string>`current_date + 1`;

/** The open tasks that are due tomorrow, in UTC, and whose assignee has an address. */
function findDueTasks(db: Queries, only: SQL | undefined): Promise<DueTask[]> {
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
        eq(tasks.isArchived, false),
        notLike(users.email, `%${placeholderEmailDomain}`),
        only,
      ),
    )
    .orderBy(teams.name, tasks.title, tasks.id);
}

/** Notes that these are being mailed, and resolves to those that were not before. */
async function claim(db: Queries, due: DueTask[]): Promise<DueTask[]> {
  // As one parameter, since a statement can have only so many.
  const rows = sql`select "dueOn", "taskId", "assigneeId"
    from json_to_recordset(${JSON.stringify(due)}) as due ("dueOn" date, "taskId" uuid, "assigneeId" uuid)`;
  const claimed = await db.insert(reminders).select(rows).onConflictDoNothing().returning();
  const ids = new Set(claimed.map((row) => row.taskId));
  return due.filter((task) => ids.has(task.taskId));
}

const maxListed = 20;

function writeDigest(first: DueTask, all: DueTask[], url: string): Notice {
  const listed = all
    .slice(0, maxListed)
    .map(({ title, team, dueOn }) => `Your task "${title}", in the team ${team}, is due on ${dueOn}.`);
  const rest = all.length > maxListed ? [`And ${(all.length - maxListed).toLocaleString("en")} more.`] : [];
  return {
    to: first.to,
    subject: `Due tomorrow: ${all.length === 1 ? first.title : `${all.length.toLocaleString("en")} tasks`}`,
    text: [...listed, ...rest, url].join("\n\n"),
    link: { url, label: "Open the board" },
  };
}

/**
 * Mails each assignee one digest the day before. It reads the table, so it does not matter how a task was changed.
 * `assigneeSees` leaves out a task of a private project that is not shared with them.
 */
export function remindAssignees({ config, db, jobs, sendMail }: Platform, assigneeSees: SQL): void {
  if (!sendMail) return;

  const remind = jobs.define("remind-assignee", {
    // A job that an earlier release queued names one of their tasks.
    payload: z.union([z.object({ assigneeId: Id }), z.object({ taskId: Id })]),
    run: (job) =>
      db.transaction(async (tx) => {
        const assigneeId =
          "taskId" in job ? sql`(select assignee_id from ${tasks} where id = ${job.taskId})` : job.assigneeId;
        // Read again: the tasks may have changed while the job waited.
        const due = await findDueTasks(tx, and(assigneeSees, eq(users.id, assigneeId)));
        // The rows and the mail commit together, so a job that runs twice mails once.
        const fresh = await claim(tx, due);
        if (fresh[0]) await sendMail(writeDigest(fresh[0], fresh, `${config.WEB_URL}/board-tasks`), tx);
      }),
  });

  jobs.schedule("find-due-tasks", "5 * * * *", async () => {
    await db.delete(reminders).where(lt(reminders.dueOn, sql`current_date`));
    const assigneeIds = new Set((await findDueTasks(db, assigneeSees)).map((task) => task.assigneeId));
    for (const assigneeId of assigneeIds) await remind.enqueue(db, { assigneeId });
  });
}
