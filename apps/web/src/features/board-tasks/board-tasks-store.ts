import { boardTasksCollection } from "@repo/models";
import { defineCollectionStore } from "../../collections/define-collection-store.ts";

export const BoardTasksStore = defineCollectionStore(boardTasksCollection);
