import { limits, type usersContract } from "@repo/models";
import type { Handlers } from "../../handlers.ts";
import { provide } from "../../http/context.ts";
import type { Platform } from "../../platform.ts";
import { locateAvatar } from "./avatars.ts";
import type { UsersService } from "./service.ts";

export const usersHandlers = (
  { presence }: Platform,
  users: UsersService,
): Handlers<typeof usersContract> => ({
  listUsers: (query) => users.list(query),
  getUser: ({ id }) => users.read(id),
  getMe: (_, { userId }) => users.readCurrent(userId),
  updateMe: (changes, { userId }) => users.update(userId, changes),
  deleteMe: (_, { userId }) => users.delete(userId),
  removeAvatar: (_, { userId }) => users.setAvatar(userId, null),
  downloadAvatar: ({ id }) => locateAvatar(id),

  setAvatar: {
    middleware: [provide("maxUploadBytes", () => limits.avatarBytes)],
    handle: ({ file }, { userId }) => users.setAvatar(userId, file),
  },

  async "presence.watch"({ userIds }, { watch }) {
    watch("presence", userIds);
    return { onlineUserIds: [...(await presence.findOnline(userIds))] };
  },
});
