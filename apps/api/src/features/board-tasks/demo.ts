import type { BoardTask, boardTasksCollection } from "@repo/models";
import { eq } from "drizzle-orm";
import type { Platform, ServedCollection } from "#kit";
import { boardProjectsTable } from "../board-projects/tables.ts";

type DemoTask = Pick<BoardTask, "title" | "status"> & {
  project?: "Beta launch" | "Reporting" | "Hiring";
  notes?: string;
  votes?: number;
  assignee?: "ada" | "ben" | "chie";
  dueInDays?: number;
  isArchived?: true;
};

const demoTasks: DemoTask[] = [
  {
    status: "to-do",
    title: "Try the board offline",
    notes: "Turn off the network, move a few cards, and turn it on again.",
    assignee: "ada",
    votes: 5,
  },
  {
    status: "to-do",
    title: "Write the welcome mail",
    project: "Beta launch",
    assignee: "chie",
    dueInDays: 6,
    votes: 2,
  },
  { status: "to-do", title: "Export invoices as CSV", project: "Reporting", votes: 3 },
  { status: "to-do", title: "Choose a name for the beta", project: "Beta launch", dueInDays: 14 },
  {
    status: "doing",
    title: "Sketch the new onboarding",
    project: "Beta launch",
    notes: "Three steps at most, and each can be skipped.",
    assignee: "ada",
    dueInDays: 3,
    votes: 4,
  },
  {
    status: "doing",
    title: "Speed up the monthly report",
    project: "Reporting",
    assignee: "ben",
    dueInDays: -2,
    votes: 1,
  },
  { status: "doing", title: "Translate the settings page", assignee: "chie" },
  { status: "done", title: "Add a dark theme", project: "Beta launch", assignee: "chie", votes: 6 },
  { status: "done", title: "Restore a backup, as a drill", assignee: "ben", dueInDays: -5 },
  { status: "to-do", title: "Interview two designers", project: "Hiring", assignee: "chie" },
  {
    status: "done",
    title: "Pick a payment provider",
    project: "Beta launch",
    assignee: "ada",
    isArchived: true,
  },
  {
    status: "done",
    title: "Fix rounding in the totals",
    project: "Reporting",
    assignee: "ben",
    isArchived: true,
  },
];

const dayIn = (days: number): string => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

export function addDemoTasks(
  { demo }: Platform,
  { create, version }: ServedCollection<typeof boardTasksCollection>,
): void {
  demo.add("board", async ({ tx, teamId, userIds, members }) => {
    // An earlier release added these tasks without noting that it had.
    if ((await version(teamId, { tx })) > 0) return;
    const projects = await tx.select().from(boardProjectsTable).where(eq(boardProjectsTable.teamId, teamId));

    for (const [index, { project, assignee, dueInDays, ...task }] of demoTasks.entries()) {
      const assigneeId = assignee && members.has(userIds[assignee]) ? userIds[assignee] : null;
      const projectId = projects.find(({ name }) => name === project)?.id;
      const dueOn = dueInDays === undefined ? null : dayIn(dueInDays);
      await create(teamId, { ...task, position: `a${index}`, projectId, assigneeId, dueOn }, { tx });
    }
  });
}
