import { boardTasksCollection } from "@repo/models";
import { defineCollectionStore } from "#kit";

export const BoardTasksStore = defineCollectionStore(boardTasksCollection, {
  loadDialog: () => import("./board-task-dialog.tsx").then((module) => module.BoardTaskDialog),
  show: { position: () => null },
});
