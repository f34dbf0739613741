import { z } from "zod";
import { defineCollection, type RowOf } from "./collection/index.ts";
import { Day, longText, requiredLine } from "./fields.ts";

export const boardTaskStatusOptions = ["to-do", "doing", "done"] as const;

export const boardTasksCollection = defineCollection("board-tasks", {
  scope: "team",
  fields: {
    title: requiredLine(200),
    notes: longText(10_000).nullable(),
    status: z.enum(boardTaskStatusOptions),
    dueOn: Day.nullable(),
  },
  roles: { read: "viewer", create: "member", update: "member", delete: "member" },
});

export type BoardTask = RowOf<typeof boardTasksCollection>;
