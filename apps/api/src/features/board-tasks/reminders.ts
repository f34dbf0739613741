import { Id } from "@repo/models";
import { and, between, eq, lt, ne, notLike, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { type Notice, type Platform, type Queries, translatorFor } from "#kit";
import { teamMembers, teams } from "../teams/tables.ts";
import { placeholderEmailDomain } from "../users/service.ts";
import { users } from "../users/tables.ts";
import { boardTaskReminders as reminders, boardTasksTable as tasks } from "./tables.ts";

type DueTask = {
  taskId: string;
  assigneeId: string;
  dueOn: string;
  title: string;
  team: string;
  to: string;
  locale: string | null;
};

/** As YYYY-MM-DD. UTC stands in for a zone that is missing or unknown. */
function tomorrowIn(timeZone: string | null, now: Date): string {
  try {
    const parts = new Intl.DateTimeFormat("en", { timeZone: timeZone ?? "UTC" }).formatToParts(now);
    const part = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
    return new Date(Date.UTC(part("year"), part("month") - 1, part("day") + 1)).toISOString().slice(0, 10);
  } catch (error) {
    if (timeZone === null) throw error;
    return tomorrowIn(null, now);
  }
}

/** The open tasks that are due tomorrow, where their assignee lives, and whose assignee has an address. */
async function findDueTasks(db: Queries, only: SQL | undefined): Promise<DueTask[]> {
  const candidates = await db
    .select({
      taskId: tasks.id,
      assigneeId: users.id,
      dueOn: sql<string>`${tasks.dueOn}`,
      title: tasks.title,
      team: teams.name,
      to: users.email,
      locale: users.locale,
      timeZone: users.timeZone,
    })
    .from(tasks)
    .innerJoin(teams, eq(teams.id, tasks.teamId))
    .innerJoin(teamMembers, and(eq(teamMembers.teamId, teams.id), eq(teamMembers.userId, tasks.assigneeId)))
    .innerJoin(users, eq(users.id, teamMembers.userId))
    .where(
      and(
        // Tomorrow in any zone. Postgres knows other zones than `Intl`, and one unknown name would fail the query.
        between(tasks.dueOn, sql`current_date`, sql`current_date + 2`),
        ne(tasks.status, "done"),
        eq(tasks.isArchived, false),
        notLike(users.email, `%${placeholderEmailDomain}`),
        only,
      ),
    )
    .orderBy(teams.name, tasks.title, tasks.id);

  const now = new Date();
  const zones = new Set(candidates.map((task) => task.timeZone));
  const tomorrows = new Map([...zones].map((zone) => [zone, tomorrowIn(zone, now)]));
  return candidates.filter((task) => task.dueOn === tomorrows.get(task.timeZone));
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
  const t = translatorFor(first.locale);
  // A date with no time is read as UTC, so it is written in UTC too.
  const day = new Date(first.dueOn).toLocaleDateString(t.locale, { dateStyle: "long", timeZone: "UTC" });
  const listed = all
    .slice(0, maxListed)
    .map(({ title, team }) =>
      t('Your task "{title}", in the team {team}, is due on {day}.', { title, team, day }),
    );
  const rest =
    all.length > maxListed
      ? [t("{count, plural, one {And # more.} other {And # more.}}", { count: all.length - maxListed })]
      : [];
  return {
    to: first.to,
    locale: t.locale,
    subject:
      all.length === 1
        ? t("Due tomorrow: {title}", { title: first.title })
        : t("Due tomorrow: {count, plural, one {# task} other {# tasks}}", { count: all.length }),
    text: [...listed, ...rest, url].join("\n\n"),
    link: { url, label: t("Open the board") },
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
    // Not sooner: in a zone behind UTC, the date that UTC calls today may still be tomorrow.
    await db.delete(reminders).where(lt(reminders.dueOn, sql`current_date`));
    const assigneeIds = new Set((await findDueTasks(db, assigneeSees)).map((task) => task.assigneeId));
    for (const assigneeId of assigneeIds) await remind.enqueue(db, { assigneeId });
  });
}
