import { boardCommentsCollection } from "@repo/models";
import { collectionTable } from "#kit";

export const boardCommentsTable = collectionTable(boardCommentsCollection);
