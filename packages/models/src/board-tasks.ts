import { z } from "zod";
import { defineCollection, type RowOf } from "./collection/index.ts";
import { Day, Id, Int32, longText, requiredLine } from "./fields.ts";

export const boardTaskStatusOptions = ["to-do", "doing", "done"] as const;

export const boardTasksCollection = defineCollection("board-tasks", {
  scope: "team",
  fields: {
    title: requiredLine(200),
    notes: longText(10_000).nullable(),
    status: z.enum(boardTaskStatusOptions).default("to-do"),
    position: requiredLine(1000).default("a0").describe("A fractional index within its column"),
    assigneeId: Id.nullable(),
    dueOn: Day.nullable(),
  },
  serverFields: { votes: Int32.default(0) },
  namedChanges: { vote: { summary: "Vote for a task", predict: (task) => ({ votes: task.votes + 1 }) } },
});

export type BoardTask = RowOf<typeof boardTasksCollection>;
