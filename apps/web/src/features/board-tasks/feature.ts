import { SquareKanban } from "lucide-react";
import type { Feature } from "#kit";
import { BoardTasksStore } from "./board-tasks-store.ts";

export const boardTasksFeature: Feature = {
  navigation: [{ href: "/board-tasks", label: "Board", icon: SquareKanban }],
  providers: [BoardTasksStore.Provider],
};
