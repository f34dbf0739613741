import { z } from "zod";
import { defineCollection, members, type RowOf } from "./collection/index.ts";
import { requiredLine } from "./fields.ts";
import { roleTo } from "./team-roles.ts";

export const boardProjectsCollection = defineCollection("board-projects", {
  scope: "team",
  fields: { name: requiredLine(200), isPrivate: z.boolean().default(false), memberIds: members() },
  // Its tasks, and their comments and files, are seen with it.
  visibleTo: [{ where: { isPrivate: [false] } }, { namedIn: "memberIds" }, { role: roleTo.manage }],
  history: true,
  labels: { isPrivate: "Private", memberIds: "Shared with" },
  askOnConflict: ["name"],
});

export type BoardProject = RowOf<typeof boardProjectsCollection>;
