import { defineCollection, type RowOf } from "./collection/index.ts";
import { requiredLine } from "./fields.ts";

export const boardProjectsCollection = defineCollection("board-projects", {
  scope: "team",
  fields: { name: requiredLine(200) },
  askOnConflict: ["name"],
});

export type BoardProject = RowOf<typeof boardProjectsCollection>;
