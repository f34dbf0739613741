import { boardProjectsCollection } from "@repo/models";
import { type Handlers, type Platform, serveCollection } from "#kit";
import { boardProjectsTable } from "./tables.ts";

export function boardProjectsFeature(platform: Platform): Handlers<typeof boardProjectsCollection.contract> {
  const { createMany, handlers } = serveCollection(platform, boardProjectsCollection, boardProjectsTable);
  platform.demo.add("board-projects", ({ tx, teamId }) =>
    createMany(teamId, [{ name: "Beta launch" }, { name: "Reporting" }], { tx }),
  );
  return handlers;
}
