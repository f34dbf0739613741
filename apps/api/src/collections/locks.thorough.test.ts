import { randomUUID } from "node:crypto";
import { describe, expect, onTestFinished, test } from "vitest";
import { countLockWaits } from "../testing/lock-waits.ts";
import { createSampleServer } from "../testing/sample-collections.ts";
import { shareSampleServer } from "../testing/share-sample-server.ts";

const server = await shareSampleServer();
const { platform, cards, notes } = server.inside();
const count = async (table, teamId) =>
  (await server.db.query(`select from ${table} where scope_id = $1`, [teamId])).rowCount;

async function setUp(on = server) {
  const { id: teamId, owner, member } = await on.addTeam();
  const { id } = await owner.api.createSampleCard({ teamId, title: "First" });
  return { teamId, owner, member, at: { teamId, id } };
}

/** Locks teams and their cards from outside the API, until the returned function is called. */
async function hold(teamIds, on = server) {
  const holder = await on.db.connect();
  await holder.query("begin");
  await holder.query("select from teams where id = any($1) for no key update", [teamIds]);
  await holder.query("select from sample_cards where team_id = any($1) for update", [teamIds]);
  return () => holder.query("rollback").finally(() => holder.release());
}

describe("while a team is held", () => {
  const ways = {
    "a client's write": ({ member, at }) => member.api.voteSampleCard(at),
    "the server's write": ({ at }) => cards.update(at.teamId, at.id, ({ votes }) => ({ votes: votes + 1 })),
    "a transaction that catches every error": ({ at }) =>
      platform.db.transaction((tx) =>
        cards.update(at.teamId, at.id, ({ votes }) => ({ votes: votes + 1 }), { tx }).catch(() => {}),
      ),
  };

  test.for(Object.entries(ways))("only that team waits, and then each is stored: %s", async ([, vote]) => {
    const [held, other] = [await Promise.all([setUp(), setUp(), setUp(), setUp()]), await setUp()];
    const release = await hold(held.map(({ teamId }) => teamId));

    const votes = held.flatMap((team) => Array.from({ length: 15 }, () => vote(team)));
    // One for each team, and two more in all.
    await expect.poll(() => countLockWaits(server)).toBe(6);
    expect(await other.member.api.voteSampleCard(other.at)).toMatchObject({ votes: 1 });
    await release();

    await Promise.all(votes);
    for (const { owner, teamId } of held) {
      expect((await owner.api.listSampleCards({ teamId })).items).toMatchObject([{ votes: 15 }]);
    }
  });

  test("those in its line give up as those at its lock do", async () => {
    await using impatient = await createSampleServer({
      DATABASE_URL: `${server.databaseUrl}?lock_timeout=100`,
    });
    const { teamId, member, at } = await setUp(impatient);
    const release = await hold([teamId], impatient);

    const votes = await Promise.allSettled(Array.from({ length: 12 }, () => member.api.voteSampleCard(at)));
    await release();

    expect(votes.map(({ reason }) => reason?.code)).toEqual(Array(12).fill("UNAVAILABLE"));
    expect(await member.api.voteSampleCard(at)).toMatchObject({ votes: 1 });
  });

  test.for([0, 5])(
    "an outsider is refused without a lock or a row, with %i writes in line",
    async (length) => {
      const [{ teamId, member, at }, outsider] = [await setUp(), await server.addUser()];
      const release = await hold([teamId]);
      const votes = Array.from({ length }, () => member.api.voteSampleCard(at));
      await expect.poll(() => countLockWaits(server)).toBe(Math.min(length, 3));

      for (const where of [at, { ...at, teamId: randomUUID() }]) {
        const vote = outsider.api.voteSampleCard({ ...where, mutationId: randomUUID(), mutationAttempt: 1 });
        await expect(vote).rejects.toBeApiError("NOT_FOUND");
        expect(await count("collection_refusals", where.teamId)).toBe(0);
      }
      await release();
      await Promise.all(votes);
    },
  );
});

describe("a write to a team and then to a user, while they write the other way round", () => {
  async function cross(lockFirst) {
    const { teamId, member, at } = await setUp();
    server.logs.length = 0;
    server.noteRules.afterWrite = (write) => write.userId && cards.update(teamId, at.id, { size: 2 }, write);
    onTestFinished(() => void delete server.noteRules.afterWrite);
    let theirs: unknown;

    await platform.db.transaction(async (tx) => {
      await lockFirst(tx, teamId, member.id);
      if (!theirs) {
        theirs = member.api.createSampleNote({ title: "Theirs" });
        await expect.poll(() => countLockWaits(server)).toBe(1);
      }
      await notes.create(member.id, { title: "Ours" }, { tx });
    });

    await theirs;
    expect((await member.api.listSampleNotes()).items).toHaveLength(2);
    return server.logs.filter((line) => line.includes("deadlocked")).length;
  }

  test("deadlocks, which is logged", async () => {
    expect(await cross((tx, teamId) => platform.teams.lock(tx, teamId))).toBeGreaterThan(0);
  });

  test("does not after platform.lock", async () => {
    expect(
      await cross((tx, teamId, userId) => platform.lock(tx, { teamIds: [teamId], userIds: [userId] })),
    ).toBe(0);
  });
});
