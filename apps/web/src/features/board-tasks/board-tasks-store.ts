import { boardTasksCollection } from "@repo/models";
import { defineCollectionStore } from "#kit";

export const BoardTasksStore = defineCollectionStore(boardTasksCollection);
