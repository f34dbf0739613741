import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { roleTo } from "@repo/models";
import { expect, test } from "vitest";
import { startServer } from "#kit/testing";
import { shareAccountsScene } from "../../testing/accounts.ts";
import { firstAccountToken } from "./core/first-account.ts";

const scene = shareAccountsScene({ SIGN_UP: "invite" });
const password = "correct horse battery";
let accounts = 0;
const newAccount = (name = `person${++accounts}`) => ({
  name,
  username: name,
  email: `${name}@example.com`,
  password,
});

const methods = {
  password: (inviteToken) => scene.api.signUp({ ...newAccount(), inviteToken }),
  phone: async (inviteToken) => scene.api.signInWithPhone({ ...(await scene.textCode()), inviteToken }),
  provider: (inviteToken) => scene.signInWithOidc({}, inviteToken),
};

const countUsers = async () => (await scene.server.db.query("select from users")).rowCount;
const invite = (team) => team.admin.api.createTeamInvite({ teamId: team.id, role: roleTo.read });

test.for(Object.entries(methods))(
  "by %s, an invite admits one person, who joins its team",
  async ([, signUp]) => {
    const { server } = scene;
    const team = await server.addTeam();
    const [{ token }, revoked] = [await invite(team), await invite(team)];
    await team.admin.api.revokeTeamInvite({ teamId: team.id, id: revoked.id });
    const before = await countUsers();

    for (const bad of [undefined, "", revoked.token])
      await expect(signUp(bad)).rejects.toBeApiError("FORBIDDEN");
    const results = await Promise.allSettled([signUp(token), signUp(token)]);

    expect(results.map(({ reason }) => reason?.code).sort()).toEqual(["FORBIDDEN", undefined]);
    expect(await countUsers()).toBe(before + 1);
    const { api } = server.client(results.find(({ value }) => value).value.token);
    expect((await api.listTeams()).items).toMatchObject([{ id: team.id, role: roleTo.read }]);
    expect(await api.acceptTeamInvite({ token })).toMatchObject({ id: team.id });
    await expect((await server.addUser()).api.acceptTeamInvite({ token })).rejects.toBeApiError("NOT_FOUND");
    expect((await team.admin.api.listTeamInvites({ teamId: team.id })).items).toEqual([]);
  },
);

test("a sign-up that fails keeps its invite, the uninvited learn of no account, and members need none", async () => {
  const { server, api, textCode } = scene;
  const team = await server.addTeam();
  const { token: inviteToken } = await invite(team);
  const taken = { ...team.owner, password };

  await expect(api.signUp(taken)).rejects.toBeApiError("FORBIDDEN");
  await expect(api.signUp({ ...taken, inviteToken })).rejects.toBeApiError("CONFLICT");
  const { user } = await methods.phone(inviteToken);

  await api.signInWithPhone(await textCode(user.phone));
});

test("a command gives the link for the first account, which makes no second one", async () => {
  const env = { SIGN_UP: "invite", AUTH_SECRET: "the secret of a server with no account" };
  const server = await startServer(env);
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [join(import.meta.dirname, "../../first-account.ts")],
    {
      env: { ...process.env, ...env, DATABASE_URL: server.databaseUrl },
    },
  );
  const [, inviteToken] = stdout.match(/http:\/\/localhost:3000\/sign-up#(\S+)/);
  expect(server.logs.join()).toContain("first-account");
  expect(server.logs.join()).not.toContain(inviteToken);

  const results = await Promise.allSettled(
    [1, 2].map(() => server.client().api.signUp({ ...newAccount(), inviteToken })),
  );

  expect(results.map(({ reason }) => reason?.code).sort()).toEqual(["FORBIDDEN", undefined]);
});

test("where addresses must be verified, that link outlasts a mistyped one", async () => {
  const env = {
    SIGN_UP: "invite",
    REQUIRE_VERIFIED_EMAIL: "on",
    AUTH_SECRET: "the secret of a strict server",
  };
  const server = await startServer(env);
  const { api } = server.client();
  const signUp = () => api.signUp({ ...newAccount(), inviteToken: firstAccountToken(env) });

  for (const _ of ["mistyped", "right"]) await expect(signUp()).rejects.toBeApiError("EMAIL_NOT_VERIFIED");
  await api.verifyEmail({ token: server.notices.at(-1).text.match(/token=(\S+)/)[1] });

  await expect(signUp()).rejects.toThrow("The first account has been made");
});
