import { boardProjectsCollection } from "@repo/models";
import { collectionTable } from "#kit";

export const boardProjectsTable = collectionTable(boardProjectsCollection);
