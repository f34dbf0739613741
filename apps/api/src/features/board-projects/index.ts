import { boardProjectsCollection } from "@repo/models";
import { type Handlers, type Platform, serveCollection } from "#kit";
import { boardProjectsTable } from "./tables.ts";

export function boardProjectsFeature(platform: Platform): Handlers<typeof boardProjectsCollection.contract> {
  const { createMany, handlers } = serveCollection(platform, boardProjectsCollection, boardProjectsTable);
  platform.demo.add("board-projects", ({ tx, teamId, userIds, members }) => {
    const memberIds = [userIds.ada, userIds.chie].filter((id) => members.has(id));
    return createMany(
      teamId,
      [{ name: "Beta launch" }, { name: "Reporting" }, { name: "Hiring", isPrivate: true, memberIds }],
      { tx },
    );
  });
  return handlers;
}
