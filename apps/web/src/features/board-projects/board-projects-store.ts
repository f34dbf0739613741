import { boardProjectsCollection } from "@repo/models";
import { defineCollectionStore } from "#kit";

export const BoardProjectsStore = defineCollectionStore(boardProjectsCollection, {
  loadDialog: () => import("./board-project-dialog.tsx").then((module) => module.BoardProjectDialog),
});
