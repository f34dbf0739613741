import type { SQL } from "drizzle-orm";
import type { Platform, Queries } from "#kit";
import type { Watch } from "../../platform/sockets/broadcast.ts";
import { findTeammateIds, findUsers, isSelfOrTeammate } from "./repository.ts";

type Audience = ReturnType<Platform["broadcast"]["toEveryone"]>;

/** Who may know of whom. */
export type Visibility = {
  /** A condition on `users`: those of whom the viewer may know. */
  seenBy(viewerId: string): SQL | undefined;
  /** Those who may know of this user. */
  findAudience(db: Queries, userId: string): Promise<Audience>;
  /** Resolves to those of the users of whom the viewer may know now. */
  watchPresence(watch: Watch, viewerId: string, userIds: string[]): Promise<string[]>;
  announcePresence(userId: string, online: boolean): void;
};

const pair = (viewerId: string, userId: string): string => `${viewerId}:${userId}`;

/** Each user knows only of themselves, and of those with whom they share a team. */
export function amongTeammates({ db, broadcast, presence, lifecycle }: Platform): Visibility {
  const findViewerIds = async (queries: Queries, userId: string): Promise<string[]> => [
    userId,
    ...(await findTeammateIds(queries, userId)),
  ];

  return {
    seenBy: isSelfOrTeammate,
    findAudience: async (queries, userId) => broadcast.toUsers(await findViewerIds(queries, userId)),

    async watchPresence(watch, viewerId, userIds) {
      // A watch outlives a membership. Its key names the viewer, so that each event can choose who hears it.
      watch(
        "presence",
        userIds.map((userId) => pair(viewerId, userId)),
      );
      const seen = new Set((await findUsers(db, userIds, isSelfOrTeammate(viewerId))).map(({ id }) => id));
      return userIds.filter((id) => seen.has(id));
    },

    announcePresence: (userId, online) =>
      lifecycle.inBackground(async () => {
        const keys = (await findViewerIds(db, userId)).map((viewerId) => pair(viewerId, userId));
        // A later change may have overtaken this one during the query.
        if ((await presence.findOnline([userId])).has(userId) !== online) return;
        broadcast.toWatchers("presence", keys).emit("presence.changed", { userId, online });
      }),
  };
}
