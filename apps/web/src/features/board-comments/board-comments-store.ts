import { boardCommentsCollection } from "@repo/models";
import { defineCollectionStore } from "#kit";

export const BoardCommentsStore = defineCollectionStore(boardCommentsCollection, {
  loadDialog: () => import("./board-comment-dialog.tsx").then((module) => module.BoardCommentDialog),
});
