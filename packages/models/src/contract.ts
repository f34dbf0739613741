import { z } from "zod";
import { authContract } from "./auth.ts";
import { boardCommentsCollection } from "./board-comments.ts";
import { boardProjectsCollection } from "./board-projects.ts";
import { boardTasksCollection } from "./board-tasks.ts";
import { browserErrorsContract } from "./browser-errors.ts";
import { chatContract } from "./chat/index.ts";
import { collectionChangesContract } from "./collection/changes.ts";
import { collectionFilesContract } from "./collection/files.ts";
import { collectionHeadsContract } from "./collection/heads.ts";
import { counterContract } from "./counter.ts";
import { integrationsContract } from "./integrations/index.ts";
import { mergeContracts } from "./merge-contracts.ts";
import { teamsContract } from "./teams.ts";
import { usersContract } from "./users.ts";

export const featureContracts = {
  auth: authContract,
  users: usersContract,
  teams: teamsContract,
  browserErrors: browserErrorsContract,
  collectionHeads: collectionHeadsContract,
  collectionChanges: collectionChangesContract,
  collectionFiles: collectionFilesContract,
  integrations: integrationsContract,
  counter: counterContract,
  chat: chatContract,
  boardProjects: boardProjectsCollection.contract,
  boardTasks: boardTasksCollection.contract,
  boardComments: boardCommentsCollection.contract,
};

/** Every route and event of the application. */
export const contract = mergeContracts(featureContracts);
export type AppContract = typeof contract;

export type MessageType = keyof AppContract["clientEvents"] | keyof AppContract["serverEvents"];

/** The name of every socket event, in both directions. */
export const MessageType = z
  // `Object.keys` forgets which keys an object has.
  .enum(Object.keys({ ...contract.clientEvents, ...contract.serverEvents }) as MessageType[])
  .meta({ id: "MessageType" });
