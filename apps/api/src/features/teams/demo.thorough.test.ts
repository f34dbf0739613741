import { highestRole, roleTo } from "@repo/models";
import { expect, onTestFinished, test, vi } from "vitest";
import { AppError } from "#kit";
import { startServerWith } from "../../testing/platform-server.ts";

const development = { NODE_ENV: "development" };

/** `setUp` runs at each start, so a test can add to the "code" between two. */
const startWith = (setUp, env = development) => startServerWith((platform) => setUp(platform) ?? {}, { env });

async function signIn(server, name = "ada") {
  const login = { email: `${name}@example.com`, password: "demo-password" };
  const { token, user } = await server.client().api.signIn(login);
  const { api } = server.client(token);
  return { id: user.id, api, teams: (await api.listTeams()).items };
}

test("the demo accounts join one team, each in a role, past the join hooks", async () => {
  const joined = [];
  const server = await startWith(({ teams }) =>
    teams.onJoin((_tx, _teamId, _userId, { role }) => joined.push(role)),
  );
  await server.restart();

  expect(joined).toEqual([highestRole, roleTo.manage, roleTo.write, roleTo.read]);
  expect((await signIn(server, "chie")).teams).toMatchObject([{ name: "Demo team", role: roleTo.write }]);
});

test("a seat limit leaves out only those whom it refuses", async () => {
  const server = await startWith(({ teams }) =>
    teams.onJoin((_tx, _teamId, _userId, { members }) => {
      if (members.size > 3) throw new AppError("FORBIDDEN", "No seat is left.");
    }),
  );

  expect((await signIn(server, "chie")).teams).toHaveLength(1);
  expect((await signIn(server, "dev")).teams).toEqual([]);
  expect(server.logs.join()).toContain(`The demo team has no ${roleTo.read}: No seat is left.`);
});

test("each step runs once, also one that is written later, and a deleted team stays deleted", async () => {
  const names = ["first"];
  const runs = [];
  const server = await startWith(({ demo }) => {
    for (const name of names) demo.add(name, ({ teamId, userIds }) => runs.push([name, teamId, userIds.ada]));
  });
  const { id, api, teams } = await signIn(server);
  const teamId = teams[0].id;
  await api.updateTeam({ teamId, name: "Renamed" });
  await server.runSchedule("delete-expired-sessions");

  names.push("later");
  await server.restart();
  await api.deleteTeam({ teamId });
  names.push("too late");
  await server.restart();

  expect(runs).toEqual([
    ["first", teamId, id],
    ["later", teamId, id],
  ]);
  expect((await api.listTeams()).items).toEqual([]);
});

test("the demo team of an earlier release gets a new step", async () => {
  const step = vi.fn();
  const server = await startWith(({ demo }) => demo.add("new", step));
  await server.db.query("delete from verifications");
  step.mockClear();

  await server.restart();

  const { teams } = await signIn(server);
  expect(teams).toHaveLength(1);
  expect(step.mock.calls.map(([{ teamId }]) => teamId)).toEqual([teams[0].id]);
});

test("a step that fails stores nothing, holds up those after it, and is tried at the next start", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  let isMended = false;
  const server = await startWith(({ demo }) => {
    demo.add("broken", async ({ tx }) => {
      await tx.execute("update teams set name = name || ' 1'");
      if (!isMended) throw new Error("A typo");
    });
    demo.add("next", ({ tx }) => tx.execute("update teams set name = name || ' 2'"));
  });
  expect(server.logs.join()).toMatch(/A typo.*stops before \\"broken/);

  isMended = true;
  await server.restart();

  expect((await signIn(server)).teams).toMatchObject([{ name: "Demo team 1 2" }]);
});

test("two steps cannot share a name", async () => {
  await expect(
    startWith(({ demo }) => {
      for (const step of [vi.fn(), vi.fn()]) demo.add("twice", step);
    }),
  ).rejects.toThrow('named "twice" already');
});

test("production has the demo only while DEMO_DATA is on", async () => {
  const step = vi.fn();
  const local = {
    NODE_ENV: "production",
    WEB_URL: "http://localhost:3000",
    API_URL: "http://localhost:4000",
  };
  const shown = await startWith(({ demo }) => demo.add("shown", step), { ...local, DEMO_DATA: "on" });
  expect((await shown.client().api.getAuthOptions()).demoAccounts).toHaveLength(4);
  expect((await signIn(shown)).teams).toHaveLength(1);

  const plain = await startWith(({ demo }) => demo.add("plain", step), {
    ...local,
    DATABASE_URL: shown.databaseUrl,
  });

  expect(step).toHaveBeenCalledOnce();
  await expect(signIn(plain)).rejects.toBeApiError("UNAUTHORIZED");
});
