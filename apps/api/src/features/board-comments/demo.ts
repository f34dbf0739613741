import type { boardCommentsCollection } from "@repo/models";
import { eq } from "drizzle-orm";
import type { Platform, ServedCollection } from "#kit";
import { boardTasksTable } from "../board-tasks/tables.ts";

const demoComments = [
  { task: "Sketch the new onboarding", by: "chie", text: "Could inviting the team be the last step?" },
  {
    task: "Sketch the new onboarding",
    by: "ada",
    text: "Yes. Then the board is not empty when they arrive.",
  },
  { task: "Try the board offline", by: "ben", text: "Edit this title in two windows while one is offline." },
  {
    task: "Speed up the monthly report",
    by: "ben",
    text: "It was a missing index. Down from 40 seconds to 2.",
  },
] as const;

export function addDemoComments(
  { demo }: Platform,
  { create }: ServedCollection<typeof boardCommentsCollection>,
): void {
  demo.add("board-comments", async ({ tx, teamId, userIds, members }) => {
    const tasks = await tx.select().from(boardTasksTable).where(eq(boardTasksTable.teamId, teamId));

    for (const { task, by, text } of demoComments) {
      const taskId = tasks.find(({ title }) => title === task)?.id;
      const userId = userIds[by];
      if (taskId && members.has(userId)) await create(teamId, { taskId, text }, { tx, userId });
    }
  });
}
