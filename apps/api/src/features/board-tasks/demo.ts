import type { BoardTask, boardTasksCollection } from "@repo/models";
import { eq } from "drizzle-orm";
import type { Platform, ServedCollection } from "#kit";
import { teamMembers, teams } from "../teams/tables.ts";
import { users } from "../users/tables.ts";

type DemoTask = Pick<BoardTask, "title" | "status"> & {
  notes?: string;
  votes?: number;
  assignee?: string;
  dueInDays?: number;
};

const demoTasks: DemoTask[] = [
  {
    status: "to-do",
    title: "Try the board offline",
    notes: "Turn off the network, move a few cards, and turn it on again.",
    assignee: "ada",
    votes: 5,
  },
  { status: "to-do", title: "Write the welcome mail", assignee: "chie", dueInDays: 6, votes: 2 },
  { status: "to-do", title: "Export invoices as CSV", votes: 3 },
  { status: "to-do", title: "Choose a name for the beta", dueInDays: 14 },
  {
    status: "doing",
    title: "Sketch the new onboarding",
    notes: "Three steps at most, and each can be skipped.",
    assignee: "ada",
    dueInDays: 3,
    votes: 4,
  },
  { status: "doing", title: "Speed up the monthly report", assignee: "ben", dueInDays: -2, votes: 1 },
  { status: "doing", title: "Translate the settings page", assignee: "chie" },
  { status: "done", title: "Add a dark theme", assignee: "chie", votes: 6 },
  { status: "done", title: "Restore a backup, as a drill", assignee: "ben", dueInDays: -5 },
];

const dayIn = (days: number): string => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

/** In development, if the demo team has never had a task: a board that was emptied stays empty. */
export async function addDemoTasks(
  { config, db }: Platform,
  { create, version }: ServedCollection<typeof boardTasksCollection>,
): Promise<void> {
  if (config.NODE_ENV !== "development") return;
  await db.transaction(async (tx) => {
    const members = await tx
      .select({ teamId: teams.id, userId: users.id, email: users.email })
      .from(teams)
      .innerJoin(teamMembers, eq(teamMembers.teamId, teams.id))
      .innerJoin(users, eq(users.id, teamMembers.userId))
      .where(eq(teams.name, "Demo team"))
      .orderBy(teams.createdAt);
    const teamId = members.find(({ email }) => email === "ada@example.com")?.teamId;
    if (!teamId || (await version(teamId, { tx })) > 0) return;

    for (const [index, { assignee, dueInDays, ...task }] of demoTasks.entries()) {
      const member = members.find((one) => one.teamId === teamId && one.email === `${assignee}@example.com`);
      const dueOn = dueInDays === undefined ? null : dayIn(dueInDays);
      await create(teamId, { ...task, position: `a${index}`, assigneeId: member?.userId, dueOn }, { tx });
    }
  });
}
