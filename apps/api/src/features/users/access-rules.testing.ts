import type { usersContract } from "@repo/models";
import { type AccessRules, drawPicture, signedInOnly } from "#kit/testing";

export const accessRules: AccessRules<typeof usersContract> = {
  listUsers: [signedInOnly, ({ api }) => api.listUsers()],
  getUser: [signedInOnly, ({ api, userId }) => api.getUser({ id: userId })],
  getMe: [signedInOnly, ({ api }) => api.getMe()],
  updateMe: [signedInOnly, ({ api }) => api.updateMe({ status: "Away" })],
  deleteMe: [signedInOnly, ({ api }) => api.deleteMe()],
  setAvatar: [signedInOnly, async ({ api }) => api.setAvatar({ file: await drawPicture() })],
  removeAvatar: [signedInOnly, ({ api }) => api.removeAvatar()],
  downloadAvatar: [
    ["ok", "ok"],
    async ({ api, server }) => {
      const owner = await server.addUser();
      const { avatarUrl } = await owner.api.setAvatar({ file: await drawPicture() });
      return api.downloadAvatar({ id: avatarUrl?.split("/").at(-1) ?? "" });
    },
  ],
  "presence.watch": [
    signedInOnly,
    ({ socket, userId }) => socket.emit("presence.watch", { userIds: [userId] }),
  ],
};
