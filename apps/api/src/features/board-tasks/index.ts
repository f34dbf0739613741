import { boardTasksCollection } from "@repo/models";
import { serveCollection } from "../../collections/serve-collection.ts";
import type { Handlers } from "../../handlers.ts";
import type { Platform } from "../../platform.ts";
import { boardTasksTable } from "./tables.ts";

export function boardTasksFeature(platform: Platform): Handlers<typeof boardTasksCollection.contract> {
  return serveCollection(platform, boardTasksCollection, boardTasksTable).handlers;
}
