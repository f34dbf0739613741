import { aRole, highestRole, roleTo, teamLimits } from "@repo/models";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { countLockWaits, createTestServer, startSecondNode } from "#kit/testing";

const server = await createTestServer();
afterAll(() => server.close());

async function rolesIn(teamId) {
  const { rows } = await server.db.query("select user_id, role from team_members where team_id = $1", [
    teamId,
  ]);
  return Object.fromEntries(rows.map((row) => [row.user_id, row.role]));
}

const exists = async (teamId) =>
  (await server.db.query("select from teams where id = $1", [teamId])).rowCount > 0;
const setRole = (by, teamId, { id }, role) => by.api.updateTeamMember({ teamId, userId: id, role });
const remove = (by, teamId, { id }) => by.api.removeTeamMember({ teamId, userId: id });

/** Holds a row while the calls start, one by one, so that all are under way before any can finish. */
async function race(table, id, calls) {
  const holder = await server.db.connect();
  await holder.query("begin");
  await holder.query(`select from ${table} where id = $1 for update`, [id]);
  const outcomes = [];
  for (const call of calls) {
    outcomes.push(
      call().then(
        () => "ok",
        (error) => error.code,
      ),
    );
    await expect.poll(() => countLockWaits(server), { interval: 5 }).toBe(outcomes.length);
  }
  await holder.query("rollback");
  holder.release();
  return Promise.all(outcomes);
}

test("a team is created, renamed and deleted, and its members hear of each", async () => {
  const [ada, outsider] = await Promise.all([server.connectUser(), server.connectUser()]);
  const { id: teamId, ...created } = await ada.api.createTeam({ name: " Design " });
  expect(created).toEqual({ name: "Design", role: highestRole });
  await expect(ada.socket).toReceiveEvent("team.changed", { teamId });

  await ada.api.updateTeam({ teamId, name: "Research" });
  await expect(ada.socket).toReceiveEvent("team.changed", { teamId });
  expect(await ada.api.getTeam({ teamId })).toEqual({ id: teamId, name: "Research", role: highestRole });

  await ada.api.createTeamInvite({ teamId, role: roleTo.write });
  await expect(ada.socket).toReceiveEvent("team.changed", { teamId });
  await ada.api.deleteTeam({ teamId });
  await expect(ada.socket).toReceiveEvent("team.changed", { teamId });
  expect((await ada.api.listTeams()).items).toEqual([]);
  await expect(outsider.socket).not.toReceiveEvent("team.changed");
});

test("members come by page, with their profiles", async () => {
  const { id: teamId, viewer } = await server.addTeam();
  const first = await viewer.api.listTeamMembers({ teamId, limit: 3 });
  const second = await viewer.api.listTeamMembers({ teamId, cursor: first.nextCursor });
  const members = [...first.items, ...second.items];

  expect(members.map(({ role }) => role).sort()).toEqual(
    [highestRole, roleTo.manage, roleTo.write, roleTo.read].sort(),
  );
  expect(members.find(({ userId }) => userId === viewer.id).user.name).toBe(viewer.name);
  expect(second.nextCursor).toBeNull();
});

test("an admin manages everyone but owners, and makes none", async () => {
  const { id, owner, admin, member, viewer } = await server.addTeam();
  await viewer.socket.connect();

  await expect(setRole(admin, id, admin, highestRole)).rejects.toBeApiError("FORBIDDEN");
  await expect(setRole(admin, id, owner, roleTo.write)).rejects.toBeApiError("FORBIDDEN");
  await expect(remove(admin, id, owner)).rejects.toBeApiError("FORBIDDEN");
  await expect(remove(member, id, viewer)).rejects.toBeApiError("FORBIDDEN");
  await expect(setRole(admin, id, await server.addUser(), roleTo.write)).rejects.toBeApiError("NOT_FOUND");
  await expect(viewer.socket).not.toReceiveEvent("team.changed");

  await remove(admin, id, viewer);
  await expect(viewer.socket).toReceiveEvent("team.changed", { teamId: id });
  expect(await setRole(admin, id, member, roleTo.manage)).toMatchObject({
    userId: member.id,
    role: roleTo.manage,
  });
  expect(await rolesIn(id)).toEqual({
    [owner.id]: highestRole,
    [admin.id]: roleTo.manage,
    [member.id]: roleTo.manage,
  });
});

test("anyone may leave, but the last owner only after making another", async () => {
  const { id, owner, admin, member, viewer } = await server.addTeam();

  await remove(viewer, id, viewer);
  await expect(remove(owner, id, owner)).rejects.toBeApiError("CONFLICT");
  await expect(setRole(owner, id, owner, roleTo.manage)).rejects.toThrow(
    `Make someone else ${aRole(highestRole)} first`,
  );
  await setRole(owner, id, member, highestRole);
  await remove(owner, id, owner);

  expect(await rolesIn(id)).toEqual({ [admin.id]: roleTo.manage, [member.id]: highestRole });
});

test("a deleted owner's team goes to the longest-standing of the highest rank, or goes too", async () => {
  const { id, owner, admin, member, viewer } = await server.addTeam();
  const alone = await owner.api.createTeam({ name: "Alone" });
  await setRole(owner, id, admin, roleTo.write);
  const backdate = "update team_members set joined_at = $2 where user_id = $1";
  await server.db.query(backdate, [viewer.id, "2001-01-01"]);
  await server.db.query(backdate, [member.id, "2002-01-01"]);
  await viewer.socket.connect();

  await owner.api.deleteMe();

  expect(await rolesIn(id)).toEqual({
    [admin.id]: roleTo.write,
    [member.id]: highestRole,
    [viewer.id]: roleTo.read,
  });
  await expect(viewer.socket).toReceiveEvent("team.changed", { teamId: id });
  expect(await exists(alone.id)).toBe(false);
});

test("a stored role that the code does not list may do nothing, and its team is not taken for empty", async () => {
  const { id, owner, viewer } = await server.addTeam();
  await server.db.query("update team_members set role = 'unlisted' where team_id = $1 and user_id <> $2", [
    id,
    owner.id,
  ]);

  await expect(viewer.api.listTeamMembers({ teamId: id })).rejects.toBeApiError("FORBIDDEN");
  await expect(viewer.api.deleteTeam({ teamId: id })).rejects.toBeApiError("FORBIDDEN");
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  await expect(owner.api.deleteMe()).rejects.toBeApiError("INTERNAL");

  expect(server.logs.join()).toContain("Rename them in a migration");
  expect(await exists(id)).toBe(true);
});

describe("in a race", () => {
  const moves = {
    leaves: (id, me) => remove(me, id, me),
    "steps down": (id, me) => setRole(me, id, me, roleTo.read),
    "removes the other": (id, me, other) => remove(me, id, other),
    "deletes their account": (_, me) => me.api.deleteMe(),
  };
  const names = Object.keys(moves);

  test.for(names.flatMap((first) => names.map((second) => [first, second])))(
    "an owner remains when one %s and another %s",
    async ([first, second]) => {
      const { id, owner, admin } = await server.addTeam();
      await setRole(owner, id, admin, highestRole);

      const outcomes = await race("teams", id, [
        () => moves[first](id, owner, admin),
        () => moves[second](id, admin, owner),
      ]);

      expect(outcomes).toEqual(["ok", expect.stringMatching(/ok|CONFLICT|NOT_FOUND/)]);
      expect(Object.values(await rolesIn(id))).toContain(highestRole);
    },
  );

  test("a role that was lost while waiting for the lock no longer counts", async () => {
    const { id, owner, admin } = await server.addTeam();
    const invite = () => admin.api.createTeamInvite({ teamId: id, role: roleTo.manage });
    expect(await race("teams", id, [() => setRole(owner, id, admin, roleTo.write), invite])).toEqual([
      "ok",
      "FORBIDDEN",
    ]);
  });

  test("an invite works once", async () => {
    const [{ id, owner }, ada, ben] = await Promise.all([
      server.addTeam(),
      server.addUser(),
      server.addUser(),
    ]);
    const { token } = await owner.api.createTeamInvite({ teamId: id, role: roleTo.write });
    const accepts = [ada, ben].map((user) => () => user.api.acceptTeamInvite({ token }));
    expect(await race("teams", id, accepts)).toEqual(["ok", "NOT_FOUND"]);
  });

  test.for(["before", "after"])(
    "an account deleted just %s it joins leaves no team ownerless",
    async (when) => {
      const [{ id, owner }, ada] = await Promise.all([server.addTeam(), server.addUser()]);
      const { token } = await owner.api.createTeamInvite({ teamId: id, role: highestRole });
      const joins = [() => ada.api.createTeam({ name: when }), () => ada.api.acceptTeamInvite({ token })];
      const deletion = () => ada.api.deleteMe();

      const outcomes = await race(
        "users",
        ada.id,
        when === "before" ? [deletion, ...joins] : [...joins, deletion],
      );

      for (const outcome of outcomes) expect(["ok", "UNAUTHORIZED"]).toContain(outcome);
      expect((await server.db.query("select from teams where name = $1", [when])).rowCount).toBe(0);
      expect(await rolesIn(id)).not.toHaveProperty(ada.id);
    },
  );

  test("one account cannot get past its limit of teams", async () => {
    const ada = await server.addUser();
    await server.db.query(
      `with made as (insert into teams (name) select 'Filler' from generate_series(2, $2) returning id)
       insert into team_members (team_id, user_id, role) select id, $1, $3 from made`,
      [ada.id, teamLimits.teamsPerUser, highestRole],
    );
    const create = () => ada.api.createTeam({ name: "One more" });
    expect((await race("users", ada.id, [create, create])).sort()).toEqual(["CONFLICT", "ok"]);

    const first = await ada.api.listTeams({ limit: 60 });
    const second = await ada.api.listTeams({ limit: 60, cursor: first.nextCursor });
    expect(new Set([...first.items, ...second.items].map(({ id }) => id)).size).toBe(teamLimits.teamsPerUser);
  });
});

test("leave hooks run on leaving, removal and account deletion, while the member is still one", async () => {
  await using node = await startSecondNode(server);
  const { teams } = node.platform;
  const { id, owner, admin, member, viewer } = await server.addTeam();
  const there = ({ token }) => node.client(token);
  const seen = [];
  teams.onLeave(async (tx, teamId, userId) => void seen.push(await teams.findRole(tx, teamId, userId)));

  await remove(there(viewer), id, viewer);
  await remove(there(owner), id, member);
  await there(admin).api.deleteMe();

  expect(seen).toEqual([roleTo.read, roleTo.write, roleTo.manage]);
});

test.for(["", "on delete restrict", "deferrable initially deferred"])(
  "a team or an account that a plain foreign key names is not deleted, with the cause: %s",
  async (action) => {
    const { id: teamId, owner, member } = await server.addTeam();
    await server.db.query(`
      create table sample_paid_invoices (team_id uuid references teams ${action}, user_id uuid references users ${action});
      insert into sample_paid_invoices values ('${teamId}', '${member.id}')`);
    onTestFinished(() => server.db.query("drop table sample_paid_invoices"));
    const message = expect.stringContaining("used in sample paid invoices");

    await expect(owner.api.deleteTeam({ teamId })).rejects.toBeApiError("CONFLICT", { message });
    await expect(member.api.deleteMe()).rejects.toBeApiError("CONFLICT", { message });

    expect(server.logs.join()).toContain("paid_invoices_user_id_fkey");
    expect(await member.api.getTeam({ teamId })).toMatchObject({ id: teamId });
  },
);

test("a change names the members whom it is about, who can be fetched alone", async () => {
  const { id: teamId, owner, admin, member, viewer } = await server.addTeam();
  await viewer.socket.connect();
  const named = [];
  viewer.socket.on("team.changed", ({ memberIds }) => named.push(memberIds));

  await owner.api.updateTeam({ teamId, name: "Renamed" });
  await owner.api.updateTeamMember({ teamId, userId: member.id, role: roleTo.read });
  await owner.api.deleteMe();

  await expect.poll(() => named).toEqual([[], [member.id], [owner.id, admin.id]]);
  const { items } = await viewer.api.listTeamMembers({ teamId, userIds: named[2] });
  expect(items).toMatchObject([{ userId: admin.id, role: highestRole }]);
});
