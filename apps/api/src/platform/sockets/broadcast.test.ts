import { roleTo } from "@repo/models";
import { expect, test, vi } from "vitest";
import { createTestServer } from "../../testing/index.ts";
import { startSecondNode } from "../../testing/platform-server.ts";
import { openSocket } from "../../testing/wire.ts";

test("a team's events arrive in order, at just its members, though another node changed who they are", async () => {
  await using server = await createTestServer();
  await using node = await startSecondNode(server);
  const { broadcast, teams } = node.platform;
  const [{ id: teamId, owner, viewer }, newcomer] = await Promise.all([server.addTeam(), server.addUser()]);
  const [toOwner, toViewer, toNewcomer] = await Promise.all(
    [owner, viewer, newcomer].map(async ({ token }) => {
      const [heard, socket] = [[], await openSocket(node, { auth: { token } })];
      socket.on("user.deleted", ({ userId }) => heard.push(userId));
      return heard;
    }),
  );
  const ids = Array.from({ length: 42 }, () => crypto.randomUUID());
  const [before, after, [lost, last]] = [ids.slice(0, 20), ids.slice(20, 40), ids.slice(40)];
  const emit = (userId) => broadcast.toTeam(teamId).emit("user.deleted", { userId });

  before.forEach(emit);
  await expect.poll(() => toViewer).toEqual(before);

  const { token } = await owner.api.createTeamInvite({ teamId, role: roleTo.read });
  await newcomer.api.acceptTeamInvite({ token });
  await owner.api.removeTeamMember({ teamId, userId: viewer.id });
  // A failed read loses its own events, and no later ones.
  vi.spyOn(teams, "findMembers").mockRejectedValueOnce(new Error("The database is away"));
  [lost, ...after].forEach(emit);
  await expect.poll(() => toNewcomer).toEqual(after);

  broadcast.toUsers([owner.id, viewer.id]).emit("user.deleted", { userId: last });
  await expect.poll(() => toOwner).toEqual([...before, ...after, last]);
  await expect.poll(() => toViewer).toEqual([...before, last]);
});
