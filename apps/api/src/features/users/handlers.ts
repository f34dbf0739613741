import { limits, type usersContract } from "@repo/models";
import { type Handlers, provide } from "#kit";
import { locateAvatar } from "./avatars.ts";
import type { UsersService } from "./service.ts";

export const usersHandlers = (users: UsersService): Handlers<typeof usersContract> => ({
  listUsers: (query, { userId }) => users.list(query, userId),
  getUser: ({ id }, { userId }) => users.read(id, userId),
  getMe: (_, { userId }) => users.readCurrent(userId),
  updateMe: (changes, { userId }) => users.update(userId, changes),
  removeAvatar: (_, { userId }) => users.setAvatar(userId, null),
  downloadAvatar: ({ id }) => locateAvatar(id),

  async deleteMe({ password }, context) {
    await users.confirmIdentity(context, password);
    return users.delete(context.userId);
  },

  setAvatar: {
    middleware: [provide("maxUploadBytes", () => limits.avatarBytes)],
    handle: ({ file }, { userId }) => users.setAvatar(userId, file),
  },

  "presence.watch": async ({ userIds }, { userId, watch }) => ({
    onlineUserIds: await users.watchPresence(watch, userId, userIds),
  }),
});
