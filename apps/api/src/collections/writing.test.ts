import { randomUUID } from "node:crypto";
import { roleName, roleTo } from "@repo/models";
import { describe, expect, test } from "vitest";
import { checkRoles, namesWithRole } from "../testing/check-roles.ts";
import { countLockWaits } from "../testing/lock-waits.ts";
import { sampleNotes } from "../testing/sample-collections.ts";
import { shareSampleServer } from "../testing/share-sample-server.ts";
import { request } from "../testing/wire.ts";

const server = await shareSampleServer();
const codeOf = (call) =>
  call.then(
    () => "ok",
    (error) => error.code,
  );

async function setUp() {
  const { id: teamId, ...people } = await server.addTeam();
  const card = await people.member.api.createSampleCard({ teamId, title: "First" });
  const list = async () => (await people.owner.api.listSampleCards({ teamId })).items;
  return { ...people, teamId, card, at: { teamId, id: card.id }, list };
}

test("curl needs neither an id nor a mutation's, and cannot set what is the server's", async () => {
  const { id, member } = await server.addTeam();
  const body = { title: " Hello ", votes: 9, version: 9, teamId: randomUUID() };

  const response = await request(server, `POST /api/v1/teams/${id}/sample-cards`, {
    token: member.token,
    body,
  });

  const time = expect.stringMatching(/Z$/);
  expect(await response.json()).toEqual({
    ...{ id: expect.any(String), version: 1, createdAt: time, updatedAt: time },
    ...{ title: "Hello", size: 1, dueOn: null, holderId: null, votes: 0 },
  });
});

test("an update of no field stores nothing and runs no rule, and one of only unknown fields is refused", async () => {
  const { member, teamId, card, list } = await setUp();
  server.rules.beforeWrite = () => expect.unreachable();
  const patch = (body, path = `teams/${teamId}/sample-cards/${card.id}`) =>
    request(server, `PATCH /api/v1/${path}`, { token: member.token, body });
  const unknown = [expect.stringContaining("not a field")];

  expect(await (await patch({ id: card.id, mutationId: randomUUID() })).json()).toEqual(card);
  await expect(await patch({ titel: "Misspelt", votes: 9, mutationId: randomUUID() })).toBeApiError(
    "VALIDATION_FAILED",
    {
      fields: { titel: unknown, votes: unknown },
    },
  );
  await expect(await patch({ nickname: "Al" }, "users/me")).toBeApiError("VALIDATION_FAILED", {
    fields: { nickname: unknown },
  });
  expect(await list()).toEqual([card]);

  server.rules.beforeWrite = undefined;
  await expect(await patch({ ...card, size: 2 })).toHaveJsonPath("size", 2);
});

test("a deletion under the id of another change does not pass for a repeat", async () => {
  const { admin, at, list } = await setUp();
  const mutationId = randomUUID();
  await admin.api.voteSampleCard({ ...at, mutationId });

  expect(await codeOf(admin.api.deleteSampleCard({ ...at, mutationId }))).toBe("CONFLICT");
  expect(await list()).toHaveLength(1);
});

test("updates at once each keep their own fields, and reset no other to its default", async () => {
  const { member, admin, at, list } = await setUp();
  await member.api.updateSampleCard({ ...at, size: 5 });

  await Promise.all([
    member.api.updateSampleCard({ ...at, title: "Renamed" }),
    admin.api.updateSampleCard({ ...at, dueOn: "2030-01-31" }),
  ]);

  expect(await list()).toMatchObject([{ title: "Renamed", size: 5, dueOn: "2030-01-31", version: 4 }]);
});

test("each kind of write needs its own role", async () => {
  const { viewer, member, admin, at, teamId } = await setUp();
  const tryAll = async ({ api }) => [
    await codeOf(api.listSampleCards({ teamId })),
    await codeOf(api.listSampleCardChanges({ teamId, since: 0 })),
    await codeOf(api.createSampleCard({ teamId, title: "New" })),
    await codeOf(api.updateSampleCard({ ...at, size: 2 })),
    await codeOf(api.voteSampleCard(at)),
    await codeOf(api.deleteSampleCard(at)),
  ];

  expect(await tryAll(await server.addUser())).toEqual(Array(6).fill("NOT_FOUND"));
  expect(await tryAll(viewer)).toEqual(["ok", "ok", ...Array(4).fill("FORBIDDEN")]);
  expect(await tryAll(member)).toEqual([...Array(5).fill("ok"), "FORBIDDEN"]);
  expect(await tryAll(admin)).toEqual(Array(6).fill("ok"));
});

test("another team's row cannot be reached, and its id is only a conflict", async () => {
  const [mine, theirs] = [await setUp(), await setUp()];
  const { api } = mine.owner;
  const at = { teamId: mine.teamId, id: theirs.card.id };

  await expect(api.updateSampleCard({ ...at, size: 2 })).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(api.deleteSampleCard(at)).rejects.toMatchObject({ code: "NOT_FOUND" });
  const [other, own] = await Promise.all(
    [at, mine.at].map((where) => api.createSampleCard({ ...where, title: "Mine" }).catch((error) => error)),
  );

  expect(other).toMatchObject({ code: "CONFLICT", message: own.message, fields: own.fields });
  expect(await theirs.list()).toEqual([theirs.card]);
});

test("a deleted row cannot be changed, but its id can be used again", async () => {
  const {
    admin: { api },
    at,
    teamId,
  } = await setUp();
  expect(await api.deleteSampleCard(at)).toEqual({ id: at.id, version: 2, isGone: true });

  expect(await codeOf(api.updateSampleCard({ ...at, size: 2 }))).toBe("NOT_FOUND");
  expect(await codeOf(api.voteSampleCard(at))).toBe("NOT_FOUND");
  await api.createSampleCard({ ...at, title: "Again" });

  expect(await api.listSampleCardChanges({ teamId, since: 0 })).toMatchObject({
    items: [{ title: "Again" }],
    deletedIds: [],
  });
});

test("a user's rows are theirs alone, up to the limit, even in a race", async () => {
  const [ada, ben] = [await server.connectUser(), await server.addUser()];

  const codes = await Promise.all(
    [1, 2, 3, 4, 5].map(() => codeOf(ada.api.createSampleNote({ title: "Mine" }))),
  );

  expect(codes.sort()).toEqual(["CONFLICT", "CONFLICT", "ok", "ok", "ok"]);
  await expect(ada.socket).toReceiveEvent("sample-notes.changed", { userId: ada.id, since: 2, version: 3 });
  await expect(ada.api.createSampleNote({ title: "More" })).rejects.toThrow("at most 3 sample notes");
  const [{ id }] = (await ada.api.listSampleNotes()).items;
  expect((await ben.api.listSampleNotes()).items).toEqual([]);
  expect(await codeOf(ben.api.deleteSampleNote({ id }))).toBe("NOT_FOUND");
  await ada.api.deleteSampleNote({ id });
  expect(await codeOf(ada.api.createSampleNote({ title: "Fits" }))).toBe("ok");
});

test("the access check covers a user's own collection too", async () => {
  const names = namesWithRole(sampleNotes.contract);

  expect(names).toHaveLength(5);
  for (const name of names) await checkRoles(server, sampleNotes.contract, name);
});

test("a request that names another user than its session's is refused", async () => {
  const { member, admin, at, teamId } = await setUp();
  const asUserId = admin.id;

  expect(await codeOf(member.api.voteSampleCard({ ...at, asUserId }))).toBe("UNAUTHORIZED");
  expect(await codeOf(member.api.listSampleNotes({ asUserId }))).toBe("UNAUTHORIZED");
  expect(await codeOf(member.api.listCollectionHeads({ scopeIds: [teamId], asUserId }))).toBe("UNAUTHORIZED");
});

describe("a repeat", () => {
  test("counts once, also when the tries race, and another author's same id is no repeat", async () => {
    const { member, admin, at, list } = await setUp();
    const vote = { ...at, mutationId: randomUUID() };

    await Promise.all([member, member, member, member, admin].map(({ api }) => api.voteSampleCard(vote)));

    expect(await list()).toMatchObject([{ votes: 2 }]);
  });

  test("does not undo a later change, or bring back a deleted row", async () => {
    const {
      admin: { api },
      teamId,
      list,
    } = await setUp();
    const create = { teamId, title: "Second", mutationId: randomUUID() };
    const at = { teamId, id: (await api.createSampleCard(create)).id };
    const [update, remove] = [
      { ...at, size: 2, mutationId: randomUUID() },
      { ...at, mutationId: randomUUID() },
    ];
    await api.updateSampleCard(update);
    await api.updateSampleCard({ ...at, size: 3 });

    expect(await api.updateSampleCard(update)).toMatchObject({ size: 3 });
    const deleted = await api.deleteSampleCard(remove);
    expect(await api.createSampleCard(create)).toMatchObject({ id: at.id, isGone: true });
    expect(await api.updateSampleCard(update)).toMatchObject({ id: at.id, isGone: true });
    expect(await list()).toHaveLength(1);

    await api.createSampleCard({ ...at, title: "Again" });
    expect(await api.deleteSampleCard(remove)).toEqual(deleted);
    expect(await list()).toHaveLength(2);
  });

  test("of an attempt that was refused stays refused, until the next attempt", async () => {
    const { owner, viewer, at, teamId, list } = await setUp();
    const mutationId = randomUUID();
    const vote = (mutationAttempt) => viewer.api.voteSampleCard({ ...at, mutationId, mutationAttempt });
    for (const attempt of [1, 2])
      await expect(vote(attempt)).rejects.toThrow(`needs the role ${roleName(roleTo.write)}`);
    await owner.api.updateTeamMember({ teamId, userId: viewer.id, role: roleTo.write });

    for (const attempt of [1, 2])
      await expect(vote(attempt)).rejects.toThrow(`needs the role ${roleName(roleTo.write)}`);
    expect(await list()).toMatchObject([{ votes: 0 }]);

    for (const attempt of [3, 1]) expect(await vote(attempt)).toMatchObject({ votes: 1 });
  });

  test("is no refusal once the role has fallen, and shows nothing once the team is lost", async () => {
    const { member, at, teamId } = await setUp();
    const vote = { ...at, mutationId: randomUUID() };
    const { version } = await member.api.voteSampleCard(vote);

    await server.db.query("update team_members set role = $2 where user_id = $1", [member.id, roleTo.read]);
    expect(await member.api.voteSampleCard(vote)).toMatchObject({ votes: 1 });

    await server.db.query("update sample_cards set title = 'Secret' where id = $1", [at.id]);
    await server.db.query("delete from team_members where user_id = $1", [member.id]);
    expect(await member.api.voteSampleCard(vote)).toEqual({ id: at.id, version, isGone: true });

    await server.db.query("delete from teams where id = $1", [teamId]);
    expect(await member.api.voteSampleCard(vote)).toEqual({ id: at.id, version, isGone: true });
  });
});

test("a write that waits behind a removal is refused if it is theirs, and else not told to them", async () => {
  const { member, admin, viewer, at, teamId } = await setUp();
  await Promise.all([member.socket.connect(), viewer.socket.connect()]);
  const heard = [];
  member.socket.on("sample-cards.changed", (event) => heard.push(event));
  const { platform } = server.inside();

  const writes = await platform.db.transaction(async (tx) => {
    await platform.teams.lock(tx, teamId);
    const waiting = [member, admin].map(({ api }) => codeOf(api.voteSampleCard(at)));
    await expect.poll(() => countLockWaits(server)).toBe(2);
    await tx.$client.query("delete from team_members where user_id = $1", [member.id]);
    return waiting;
  });

  expect(await Promise.all(writes)).toEqual(["NOT_FOUND", "ok"]);
  await expect(viewer.socket).toReceiveEvent("sample-cards.changed", { teamId, items: [{ votes: 1 }] });
  await member.socket.ping();
  expect(heard).toEqual([]);
});
