import { afterAll, expect, test } from "vitest";
import { createTestServer, request } from "#kit/testing";
import { leaveOutPeopleDirectory } from "../../testing/people-directory.ts";
import { shareTeam } from "../../testing/share-team.ts";

leaveOutPeopleDirectory();
const server = await createTestServer();
afterAll(server.close);

const ids = (page) => page.items.map(({ id }) => id).sort();

/** Ada shares two teams with her mate. The stranger shares one with the mate, and none with her. */
async function arrange() {
  const [ada, mate, stranger] = [
    await server.addUser(),
    await server.connectUser(),
    await server.connectUser(),
  ];
  await shareTeam(server, [mate, ada]);
  await shareTeam(server, [mate, ada]);
  await shareTeam(server, [mate, stranger]);
  return { ada, mate, stranger };
}

const leaveTeams = ({ id }) => server.db.query("delete from team_members where user_id = $1", [id]);

test("lists and searches hold oneself and teammates, each once", async () => {
  const { ada, mate, stranger } = await arrange();
  const loner = await server.addUser();

  expect(ids(await ada.api.listUsers())).toEqual([ada.id, mate.id].sort());
  expect(ids(await loner.api.listUsers())).toEqual([loner.id]);
  expect(ids(await mate.api.listUsers({ q: ada.username }))).toEqual([ada.id]);
  expect(await stranger.api.listUsers({ q: ada.username })).toEqual({ items: [], nextCursor: null });
  expect(await loner.api.listUsers({ limit: 1 })).toMatchObject({ nextCursor: null });
});

test("a stranger's id gets the same answer as nobody's", async () => {
  const { ada, mate, stranger } = await arrange();
  async function ask(id) {
    const response = await request(server, `GET /api/v1/users/${id}`, stranger);
    return { status: response.status, ...(await response.json()), requestId: "" };
  }

  expect(await ask(ada.id)).toEqual({ ...(await ask(crypto.randomUUID())), status: 404 });
  expect(await mate.api.getUser({ id: ada.id })).toMatchObject({ name: ada.name });
  await leaveTeams(ada);
  await expect(mate.api.getUser({ id: ada.id })).rejects.toBeApiError("NOT_FOUND");
  expect(await ada.api.getUser({ id: ada.id })).toMatchObject({ name: ada.name });
});

test("presence reaches teammates who watch, and no stranger who does", async () => {
  const { ada, mate, stranger } = await arrange();
  const watch = ({ socket }) => socket.emit("presence.watch", { userIds: [ada.id] });
  await Promise.all([watch(mate), watch(stranger)]);

  await ada.socket.connect();

  await expect(mate.socket).toReceiveEvent("presence.changed", { userId: ada.id, online: true });
  await expect(stranger.socket).not.toReceiveEvent("presence.changed");
  expect(await watch(mate)).toEqual({ onlineUserIds: [ada.id] });
  expect(await watch(stranger)).toEqual({ onlineUserIds: [] });
});

test("a watch follows the teams as they are at each change, not as they were when it began", async () => {
  const { ada, mate, stranger } = await arrange();
  for (const { socket } of [mate, stranger]) await socket.emit("presence.watch", { userIds: [ada.id] });

  await leaveTeams(ada);
  await shareTeam(server, [stranger, ada]);
  await ada.socket.connect();

  await expect(stranger.socket).toReceiveEvent("presence.changed", { userId: ada.id, online: true });
  await expect(mate.socket).not.toReceiveEvent("presence.changed");
});

test("a sign-up reaches nobody else, and a change only teammates and one's own tabs", async () => {
  const { ada, mate, stranger } = await arrange();
  await ada.socket.connect();

  await server.signUp();
  await ada.api.updateMe({ status: "Away" });

  for (const { socket } of [ada, mate]) {
    await expect(socket).toReceiveEvent("user.changed", { user: { id: ada.id, status: "Away" } });
  }
  for (const { socket } of [ada, mate, stranger]) await expect(socket).not.toReceiveEvent("user.changed");
});

test("a deletion reaches those who were teammates until then", async () => {
  const { ada, mate, stranger } = await arrange();

  await ada.api.deleteMe();

  await expect(mate.socket).toReceiveEvent("user.deleted", { userId: ada.id });
  await expect(stranger.socket).not.toReceiveEvent("user.deleted");
});
