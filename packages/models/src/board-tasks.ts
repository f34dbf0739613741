import { z } from "zod";
import { boardProjectsCollection } from "./board-projects.ts";
import { defineCollection, files, member, parent, type RowOf } from "./collection/index.ts";
import { Day, Int32, longText, requiredLine } from "./fields.ts";

export const boardTaskStatusOptions = ["to-do", "doing", "done"] as const;

export const boardTasksCollection = defineCollection("board-tasks", {
  scope: "team",
  fields: {
    title: requiredLine(200),
    notes: longText(10_000).nullable(),
    status: z.enum(boardTaskStatusOptions).default("to-do"),
    position: requiredLine(1000).default("a0").describe("A fractional index within its column"),
    assigneeId: member().nullable(),
    dueOn: Day.nullable(),
    projectId: parent(boardProjectsCollection).nullable(),
    attachments: files(),
    isArchived: z.boolean().default(false),
  },
  serverFields: { votes: Int32.default(0) },
  // The archive stays on the server, with its comments, and may be of any size.
  onDevice: { isArchived: [false] },
  query: { filter: ["projectId", "assigneeId"], sort: ["title"], search: ["title", "notes"] },
  history: true,
  labels: { isArchived: "Archived" },
  // Nobody's text is overwritten unseen. Of two moves, the last to arrive simply wins.
  askOnConflict: ["title", "notes"],
  namedChanges: { vote: { summary: "Vote for a task", predict: (task) => ({ votes: task.votes + 1 }) } },
});

export type BoardTask = RowOf<typeof boardTasksCollection>;
