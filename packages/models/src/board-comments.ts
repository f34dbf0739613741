import { boardTasksCollection } from "./board-tasks.ts";
import { defineCollection, member, parent, type RowOf } from "./collection/index.ts";
import { longText } from "./fields.ts";
import { msg } from "./language/index.ts";

export const boardCommentsCollection = defineCollection("board-comments", {
  scope: "team",
  fields: { taskId: parent(boardTasksCollection), text: longText(10_000).min(1, msg("Must not be empty")) },
  serverFields: { authorId: member({ onLeave: "keep" }).nullable() },
  askOnConflict: ["text"],
  query: { filter: ["taskId"] },
});

export type BoardComment = RowOf<typeof boardCommentsCollection>;
