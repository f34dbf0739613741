import { boardTasksCollection } from "@repo/models";
import { SquareKanban } from "lucide-react";
import { type Feature, msg } from "#kit";
import { BoardCommentsStore } from "../board-comments/board-comments-store.ts";
import { BoardProjectsStore } from "../board-projects/board-projects-store.ts";
import { BoardTasksStore } from "./board-tasks-store.ts";

export const boardTasksFeature: Feature = {
  navigation: [
    { href: "/board-tasks", label: msg("Board"), icon: SquareKanban, role: boardTasksCollection.roles.read },
  ],
  providers: [BoardProjectsStore.Provider, BoardTasksStore.Provider, BoardCommentsStore.Provider],
  // A project's panel lists its tasks, and a new project is saved together with its first ones.
  sections: [
    {
      store: BoardTasksStore,
      load: () => import("./project-tasks.tsx").then((module) => module.ProjectTasks),
    },
  ],
};
