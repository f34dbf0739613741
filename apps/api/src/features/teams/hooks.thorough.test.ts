import { highestRole, roleTo } from "@repo/models";
import { expect, onTestFinished, test } from "vitest";
import { AppError, invalidField } from "#kit";
import { startOidcServer } from "../../testing/oidc-server.ts";
import { startServerWith } from "../../testing/platform-server.ts";
import { createSampleServer } from "../../testing/sample-collections.ts";

const account = { name: "Eve", username: "eve", email: "eve@example.com", password: "correct horse battery" };
const invite = ({ id, admin }) => admin.api.createTeamInvite({ teamId: id, role: roleTo.read });
const message = "This team's plan has no seat left.";

/** Its teams have `plan.seats`, which a test may change. */
async function startWithSeats(env = {}) {
  const oidc = await startOidcServer();
  onTestFinished(() => oidc[Symbol.asyncDispose]());
  const plan = { seats: 4 };
  return startServerWith(
    ({ teams }) => {
      teams.onJoin((_tx, _teamId, _userId, { members }) => {
        if (members.size > plan.seats) throw new AppError("CONFLICT", message);
      });
      return { plan, oidc };
    },
    { env: { ...oidc.env, ...env } },
  );
}

test("a join hook runs for a team's creator and for the invited, and can name them in a collection", async () => {
  await using server = await createSampleServer();
  const { platform, cards } = server.inside();
  server.rules.beforeWrite = ({ after, members }) => void expect(members.has(after.holderId)).toBe(true);
  platform.teams.onJoin((tx, teamId, holderId, { role, members }) =>
    cards.create(teamId, { title: role, size: members.size, holderId }, { tx }),
  );
  const [ada, ben] = [await server.addUser(), await server.addUser()];

  const { id } = await ada.api.createTeam({ name: "Hooked" });
  await ben.api.acceptTeamInvite(await invite({ id, admin: ada }));
  await ben.api.acceptTeamInvite(await invite({ id, admin: ada }));

  expect((await server.db.query("select title, size, holder_id from sample_cards order by 2")).rows).toEqual([
    { title: highestRole, size: 1, holder_id: ada.id },
    { title: roleTo.read, size: 2, holder_id: ben.id },
  ]);
});

test("a join hook that refuses leaves no team, and an invite that still works", async () => {
  const server = await startWithSeats();
  const [team, eve] = [await server.addTeam(), await server.addUser()];
  const { token } = await invite(team);
  server.plan.seats = 0;

  await expect(eve.api.createTeam({ name: "Mine" })).rejects.toBeApiError("CONFLICT", { message });
  await expect(eve.api.acceptTeamInvite({ token })).rejects.toBeApiError("CONFLICT", { message });

  expect((await eve.api.listTeams()).items).toEqual([]);
  expect((await server.db.query("select from teams")).rowCount).toBe(1);
  server.plan.seats = 5;
  expect(await eve.api.acceptTeamInvite({ token })).toMatchObject({ id: team.id });
});

test.for([new AppError("NOT_FOUND", message), invalidField("email", message, "CONFLICT")])(
  "a join hook's $code does not pass for a dead invite or a mistake in a form",
  async (refusal) => {
    const server = await startWithSeats();
    server.plan.seats = 5;
    server.platform.teams.onJoin(() => Promise.reject(refusal));
    const [link, eve] = [await invite(await server.addTeam()), await server.addUser()];

    const error = await eve.api.acceptTeamInvite(link).catch((error) => error);

    expect(error).toMatchObject({ code: "FORBIDDEN", message, fields: undefined });
  },
);

test("of several who want the last seat at once, one gets it", async () => {
  const server = await startWithSeats();
  const team = await server.addTeam();
  server.plan.seats = 5;
  const guests = await Promise.all([1, 2, 3].map(async () => [await server.addUser(), await invite(team)]));

  const results = await Promise.allSettled(guests.map(([{ api }, link]) => api.acceptTeamInvite(link)));

  expect(results.map(({ reason }) => reason?.message).sort()).toEqual([message, message, undefined]);
});

test.for(
  Object.entries({
    password: ({ client }, inviteToken) => client().api.signUp({ ...account, inviteToken }),
    async phone({ client, notices }, inviteToken) {
      const phoneNumber = "+15552345678";
      await client().api.sendPhoneCode({ phoneNumber });
      const [code] = notices.at(-1).text.match(/\d{6}/);
      return client().api.signInWithPhone({ phoneNumber, code, inviteToken });
    },
    provider: async ({ client, oidc }, inviteToken) =>
      client().api.signInWithProvider(
        await oidc.visit(client().api.startProviderSignIn({ provider: "oidc", inviteToken })),
      ),
  }),
)("a join hook that refuses an invite-only sign-up by %s leaves no account", async ([, signUp]) => {
  const server = await startWithSeats({ SIGN_UP: "invite" });
  const team = await server.addTeam();
  const { token } = await invite(team);

  await expect(signUp(server, token)).rejects.toBeApiError("CONFLICT", { message });

  expect((await server.db.query("select from users")).rowCount).toBe(4);
  server.plan.seats = 5;
  const { api } = server.client((await signUp(server, token)).token);
  expect((await api.listTeams()).items).toMatchObject([{ id: team.id }]);
});

test("a delete hook sees the team's rows, however it is deleted, and can keep it", async () => {
  await using server = await createSampleServer();
  const { platform, cards } = server.inside();
  const seen = [];
  platform.teams.onDelete(async (tx, teamId) => {
    const { rows } = await tx.$client.query("select title from sample_cards where team_id = $1", [teamId]);
    if (rows[0].title === "unpaid") throw new AppError("CONFLICT", "Pay first.");
    seen.push(rows[0].title);
  });
  async function addTeamWith(title) {
    const owner = await server.addUser();
    const { id: teamId } = await owner.api.createTeam({ name: title });
    await cards.create(teamId, { title });
    return { teamId, api: owner.api };
  }
  const [deleted, abandoned, unpaid] = await Promise.all(["deleted", "abandoned", "unpaid"].map(addTeamWith));
  const shared = await server.addTeam();

  await deleted.api.deleteTeam({ teamId: deleted.teamId });
  await abandoned.api.deleteMe();
  await shared.owner.api.deleteMe();
  await expect(unpaid.api.deleteTeam({ teamId: unpaid.teamId })).rejects.toThrow("Pay first.");
  await expect(unpaid.api.deleteMe()).rejects.toThrow("Pay first.");

  expect(seen).toEqual(["deleted", "abandoned"]);
  expect((await unpaid.api.listTeams()).items).toHaveLength(1);
});
