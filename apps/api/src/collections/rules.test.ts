import { randomUUID } from "node:crypto";
import { highestRole } from "@repo/models";
import { expect, onTestFinished, test } from "vitest";
import { invalidField } from "../core/app-error.ts";
import { countLockWaits } from "../testing/lock-waits.ts";
import { shareSampleServer } from "../testing/share-sample-server.ts";

const server = await shareSampleServer();
const { rules } = server;
const { platform, cards } = server.inside();

async function setUp() {
  const { id: teamId, owner, member } = await server.addTeam();
  const { id } = await cards.create(teamId, { title: "First" });
  const events = [];
  owner.socket.on("sample-cards.changed", (event) => events.push(event));
  await owner.socket.connect();
  const heard = () => owner.socket.ping().then(() => events);
  const list = async () => (await owner.api.listSampleCards({ teamId })).items;
  return { teamId, id, at: { teamId, id }, api: owner.api, owner, member, heard, list };
}

test("a rule sees the row before and after, fills in fields, and does not run for a repeat", async () => {
  const { api, owner, at, teamId } = await setUp();
  const seen = [];
  rules.beforeWrite = ({ type, before, after, namedChange, userId, members }) => {
    seen.push([type, before?.votes, after?.votes, namedChange, members.get(userId)]);
    if (type === "create") return { holderId: userId, votes: 1 };
  };
  const vote = { ...at, count: 2, mutationId: randomUUID() };

  expect(await api.createSampleCard({ teamId, title: "Mine" })).toMatchObject({
    holderId: owner.id,
    votes: 1,
  });
  await api.voteSampleCard(vote);
  await api.voteSampleCard(vote);
  await api.deleteSampleCard(at);

  expect(seen).toEqual([
    ["create", undefined, 0, undefined, highestRole],
    ["update", 0, 2, "vote", highestRole],
    ["delete", 2, undefined, undefined, highestRole],
  ]);
});

test.for(["beforeWrite", "afterWrite"])(
  "a refusal in %s leaves nothing, so the change can be tried again",
  async (rule) => {
    const { api, at, heard, list } = await setUp();
    const vote = { ...at, mutationId: randomUUID() };
    rules[rule] = () => {
      throw invalidField("count", "Voting has closed", "CONFLICT");
    };

    await expect(api.voteSampleCard(vote)).rejects.toMatchObject({
      fields: { count: ["Voting has closed"] },
    });
    expect([await heard(), await list()]).toMatchObject([[], [{ votes: 0, version: 1 }]]);

    rules[rule] = undefined;
    expect(await api.voteSampleCard(vote)).toMatchObject({ votes: 1 });
  },
);

test("the server may decide a named change otherwise, within the field's limits", async () => {
  const { api, at } = await setUp();
  rules.decide = { vote: (card, { count }) => ({ votes: card.votes + count * 10 }) };

  expect(await api.voteSampleCard(at)).toMatchObject({ votes: 10 });
  await expect(api.voteSampleCard({ ...at, count: 2 ** 30 })).rejects.toMatchObject({
    code: "VALIDATION_FAILED",
  });
});

test("what a rule writes is in the same event as the change that caused it", async () => {
  const { api, at, teamId, heard } = await setUp();
  const mutationId = randomUUID();
  rules.afterWrite = (write) =>
    write.type === "delete" && cards.create(teamId, { title: "In its place" }, write);

  await api.deleteSampleCard({ ...at, mutationId });

  expect(await heard()).toMatchObject([
    {
      teamId,
      since: 1,
      version: 3,
      items: [{ title: "In its place" }],
      deletedIds: [at.id],
      mutationIds: [mutationId],
    },
  ]);
});

test("a rule's own SQL leaves a gap before the event, so that clients fetch", async () => {
  const { api, teamId, id, heard } = await setUp();
  rules.beforeWrite = async ({ tx }) =>
    void (await tx.$client.query("update sample_cards set size = 9 where id = $1", [id]));

  await api.createSampleCard({ teamId, title: "Second" });

  expect(await heard()).toMatchObject([{ since: 2, version: 3 }]);
});

test("the server's own writes are checked, are told of, and go with their transaction", async () => {
  const { teamId, id, heard, list } = await setUp();

  await Promise.all(
    [1, 2, 3].map(() => cards.update(teamId.toUpperCase(), id, (card) => ({ votes: card.votes + 1 }))),
  );
  await expect(cards.update(teamId, id, { title: "" })).rejects.toThrow(
    "The sample card could not be saved. title: Must not be empty",
  );
  const undone = platform.db.transaction(async (tx) => {
    await cards.remove(teamId, id, { tx });
    throw new Error("Never mind");
  });

  await expect(undone).rejects.toThrow("Never mind");
  expect(await list()).toMatchObject([{ votes: 3 }]);
  expect((await heard()).map((event) => [event.teamId, event.version]).sort()).toEqual(
    [2, 3, 4].map((version) => [teamId, version]),
  );
});

test("a refusal that is caught takes back that write and all that it caused, and no other", async () => {
  const { teamId, heard, list } = await setUp();
  const effects = [];
  rules.afterWrite = async (write) => {
    const { title } = write.after;
    write.tx.afterCommit(() => effects.push(title));
    if (!title.startsWith("Bad")) return;
    await cards.create(teamId, { title: "Caused" }, write);
    throw invalidField("title", "Must be good");
  };

  await platform.db.transaction((tx) =>
    Promise.allSettled(["Bad 1", "A", "Bad 2", "B"].map((title) => cards.create(teamId, { title }, { tx }))),
  );

  expect((await list()).map(({ title }) => title).sort()).toEqual(["A", "B", "First"]);
  expect(await heard()).toMatchObject([{ since: 1, version: 3, items: [{ title: "A" }, { title: "B" }] }]);
  expect(effects).toEqual(["A", "B"]);
});

test("a write that is made as someone leaves is told only to those who stay", async () => {
  const { teamId, id, api, member, heard } = await setUp();
  await member.socket.connect();
  platform.teams.onLeave(async (tx, leftTeamId) => {
    if (leftTeamId === teamId) await cards.update(teamId, id, { title: "After they left" }, { tx });
  });

  await api.removeTeamMember({ teamId, userId: member.id });

  expect(await heard()).toMatchObject([{ items: [{ title: "After they left" }] }]);
  await expect(member.socket).toReceiveEvent("team.changed", { teamId, memberIds: [member.id] });
  await expect(member.socket).not.toReceiveEvent("sample-cards.changed");
});

test("many writes in one transaction send only their version", async () => {
  const { teamId, heard } = await setUp();

  await platform.db.transaction(async (tx) => {
    for (let index = 0; index < 21; index++) await cards.create(teamId, { title: "Imported" }, { tx });
  });

  expect(await heard()).toMatchObject([{ since: 22, version: 22, items: [] }]);
});

test("a table's own constraints refuse for good", async () => {
  const { api, at, teamId, id } = await setUp();
  await server.db.query(`
    create unique index one_title on sample_cards (title) where team_id = '${teamId}';
    alter table sample_cards add constraint small check (size < 100);
    create table sample_pins as select '${id}'::uuid as id;
    alter table sample_pins add foreign key (id) references sample_cards`);
  onTestFinished(() =>
    server.db.query("drop table sample_pins; alter table sample_cards drop constraint small"),
  );

  await expect(api.createSampleCard({ teamId, title: "First" })).rejects.toMatchObject({ code: "CONFLICT" });
  await expect(api.updateSampleCard({ ...at, size: 100 })).rejects.toMatchObject({
    code: "VALIDATION_FAILED",
  });
  await expect(api.deleteSampleCard(at)).rejects.toThrow(
    "Something still refers to this sample card, in sample pins",
  );
});

test("a write and the deletion of an account that deadlock are both stored", async () => {
  const { teamId, id, list } = await setUp();
  const holder = await server.addUser();
  const held = await cards.create(teamId, { title: "Held", holderId: holder.id });
  const deletions = [];

  // Whichever of the two gives way is run again.
  await platform.db.transaction(async (tx) => {
    await cards.update(teamId, id, { size: 2 }, { tx });
    if (deletions.length === 0) {
      deletions.push(holder.api.deleteMe());
      await expect.poll(() => countLockWaits(server)).toBe(1);
    }
    await cards.update(teamId, held.id, { size: 3 }, { tx });
  });

  await deletions[0];
  expect((await list()).map(({ size, holderId }) => [size, holderId]).sort()).toEqual([
    [2, null],
    [3, null],
  ]);
});
