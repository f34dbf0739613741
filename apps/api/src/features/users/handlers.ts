import { limits, type usersContract } from "@repo/models";
import type { Handlers } from "../../handlers.ts";
import { provide } from "../../http/context.ts";
import type { Platform } from "../../platform.ts";
import { storeAvatar } from "./avatars.ts";
import type { UsersService } from "./service.ts";

export const usersHandlers = (platform: Platform, users: UsersService): Handlers<typeof usersContract> => ({
  listUsers: (query) => users.list(query),
  getUser: ({ id }) => users.read(id),
  getMe: (_, { userId }) => users.readCurrent(userId),
  updateMe: (changes, { userId }) => users.update(userId, changes),
  deleteMe: (_, { userId }) => users.delete(userId),
  removeAvatar: (_, { userId }) => users.setAvatar(userId, null),

  setAvatar: {
    middleware: [provide("maxUploadBytes", () => limits.avatarBytes)],
    handle: async ({ file }, { userId }) => users.setAvatar(userId, await storeAvatar(platform, file)),
  },

  async "presence.watch"({ userIds }, { watch }) {
    watch("presence", userIds);
    return { onlineUserIds: [...(await platform.presence.findOnline(userIds))] };
  },
});
