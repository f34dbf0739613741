import type { Platform } from "#kit";
import type { UsersService } from "../users/service.ts";

/** Lets everyone who is signed in know of everyone else. Without this feature, users know only their teammates. */
export function peopleDirectoryFeature({ broadcast }: Platform, users: UsersService): void {
  users.setVisibility({
    seenBy: () => undefined,
    findAudience: async () => broadcast.toEveryone(),

    async watchPresence(watch, _viewerId, userIds) {
      watch("presence", userIds);
      return userIds;
    },

    announcePresence: (userId, online) =>
      broadcast.toWatchers("presence", [userId]).emit("presence.changed", { userId, online }),
  });
}
