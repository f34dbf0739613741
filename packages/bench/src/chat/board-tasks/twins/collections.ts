import {
  type Collection,
  defineCollection,
  Int32,
  member,
  members,
  parent,
  requiredLine,
  roleTo,
} from "@repo/models";

// The same two tables with a view and without, which the board alone cannot compare.

const ofProject = { memberIds: members() };
const ofTask = { title: requiredLine(200), assigneeId: member().nullable(), cost: Int32.default(0) };

const plainProjects = defineCollection("plain-projects", { scope: "team", fields: ofProject });
const viewedProjects = defineCollection("viewed-projects", {
  scope: "team",
  fields: ofProject,
  visibleTo: [{ role: roleTo.manage }, { namedIn: "memberIds" }],
});

export const twins: Record<string, Collection> = {
  plainProjects,
  viewedProjects,
  plainTasks: defineCollection("plain-tasks", {
    scope: "team",
    fields: { ...ofTask, projectId: parent(plainProjects) },
  }),
  viewedTasks: defineCollection("viewed-tasks", {
    scope: "team",
    fields: { ...ofTask, projectId: parent(viewedProjects) },
    visibleTo: [{ role: roleTo.manage }, { namedIn: "assigneeId" }],
    restricted: { cost: roleTo.manage },
  }),
};
