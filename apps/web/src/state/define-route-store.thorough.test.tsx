import { highestRole, lowestRole, roleTo } from "@repo/models";
import { buildCurrentUser, buildPage, buildTeam, buildUser, setupMocks } from "@repo/testing";
import { act, cleanup } from "@testing-library/react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { TeamsStore } from "../features/teams/teams-store.ts";
import { renderSignedIn } from "../testing/render-page.tsx";
import { defineRouteStore } from "./define-route-store.ts";

const mocks = setupMocks();
const { http, socket } = mocks;

const [ada, ben, chie] = ["Ada", "Ben", "Chie"].map((name) => buildUser({ name }));

beforeEach(() => {
  vi.useFakeTimers({ shouldAdvanceTime: true });
});
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const skip = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
const push = (name, payload) => act(() => socket.push(name, payload));

/** The paths that match, of the requests that `work` causes at once or within `ms` on the fake clock. */
async function requestsAfter(pattern, work, ms = 1000) {
  using fetchSpy = vi.spyOn(globalThis, "fetch");
  await work();
  await skip(ms);
  return fetchSpy.mock.calls.map(([url]) => new URL(url).pathname).filter((path) => pattern.test(path));
}

/** Holds back the route's next answer. */
function holdNext(route) {
  const { promise, resolve } = Promise.withResolvers();
  const { calls } = http.route(route).reply(() => promise, { once: true });
  return { asked: () => expect.poll(() => calls.length).toBe(1), answer: resolve };
}

/** `states` has every state that was rendered, and `now()` the last. */
function show(Store, { input, teams = [] } = {}) {
  const view = { states: [], now: () => view.states.at(-1) };
  function Probe() {
    view.states.push(Store.useWatch());
    view.teams = TeamsStore.useWatch();
  }
  renderSignedIn(
    mocks,
    <Store.Provider input={input}>
      <Probe />
    </Store.Provider>,
  );
  http.route("listTeams").reply(buildPage(teams));
  return view;
}

/** Also waits out the refresh that follows the first connection. */
async function showSettled(Store, options) {
  const view = show(Store, options);
  await expect.poll(() => view.teams?.status).toBe("ready");
  await expect.poll(() => view.now().status).not.toBe("loading");
  const before = view.now();
  act(before.refresh);
  await expect.poll(() => view.now() !== before && view.now().status !== "loading").toBe(true);
  return view;
}

describe("a value", () => {
  const options = {
    params: (id) => ({ id }),
    refreshOn: ["user.changed"],
    actions: ({ api }) => ({ rename: (name) => api.updateMe({ name }) }),
  };
  const UserStore = defineRouteStore("getUser", options);
  const nameIs = (name) => http.route("getUser").reply({ ...ada, name });
  const ofAda = new RegExp(ada.id);

  async function showAda(Store = UserStore) {
    http.route("getUser").reply(ada);
    const view = await showSettled(Store, { input: ada.id });
    return { ...view, name: () => view.now().data?.name };
  }

  test("is loaded for the provider's input, and a failure can be tried again", async () => {
    http.route("getUser").fail("UNAVAILABLE");
    const { states, now } = await showSettled(UserStore, { input: ada.id });
    expect(states[0].status).toBe("loading");
    expect(now()).toMatchObject({ status: "failed", error: { code: "UNAVAILABLE" } });

    const { calls } = http.route("getUser").reply(ada);
    act(now().refresh);

    expect(now().status).toBe("loading");
    await expect.poll(now).toMatchObject({ status: "ready", data: ada, error: undefined });
    expect(calls[0].params).toEqual({ id: ada.id });
  });

  test.for([
    ["a named event", () => push("user.changed", { user: ada })],
    ["a return to the tab", () => document.dispatchEvent(new Event("visibilitychange"))],
    ["30 seconds", () => skip(30_000)],
    [
      "a reconnect",
      () => {
        act(() => socket.drop());
        socket.restore();
      },
    ],
  ])("is fetched again after %s, and stays on show meanwhile", async ([, cause]) => {
    const { states, name } = await showAda();
    const from = states.length;
    nameIs("Ada L.");

    await cause();

    await expect.poll(name).toBe("Ada L.");
    expect(states.slice(from).filter((state) => state.status !== "ready")).toEqual([]);
  });

  test("a burst of events costs one request, and another event none", async () => {
    await showAda();

    expect(await requestsAfter(ofAda, () => push("user.deleted", { userId: ben.id }))).toEqual([]);
    const burst = () => [ada, ben, chie].map((user) => push("user.changed", { user }));
    expect(await requestsAfter(ofAda, burst)).toHaveLength(1);
  });

  test("is checked less often with `rarely`", async () => {
    // Puts the first rare check at the end of its ten minutes.
    using _random = vi.spyOn(Math, "random").mockReturnValue(0);
    await showAda(defineRouteStore("getUser", { ...options, rarely: true }));

    expect(await requestsAfter(ofAda, () => skip(9 * 60_000))).toEqual([]);
    expect(await requestsAfter(ofAda, () => skip(60_000))).toHaveLength(1);
  });

  test("is fetched again after a write, even one that failed", async () => {
    const { now, name } = await showAda();
    http.route("updateMe").networkError();
    nameIs("Ada L.");

    await expect(now().rename("Ada L.")).rejects.toMatchObject({ code: "NETWORK" });

    await expect.poll(name).toBe("Ada L.");
  });

  test("an answer that crosses an event is followed by another", async () => {
    const { now, name } = await showAda();
    const slow = holdNext("getUser");
    act(now().refresh);
    await slow.asked();

    nameIs("Ada L.");
    push("user.changed", { user: ada });
    await skip(1000);
    slow.answer(ada);

    await expect.poll(name).toBe("Ada L.");
  });

  test("outlasts a server that is down, but not a refusal, and comes back with the access", async () => {
    const { now, name } = await showAda();
    const down = http.route("getUser").fail("UNAVAILABLE", { once: true });
    push("user.changed", { user: ada });
    await expect.poll(() => down.calls.length).toBe(1);
    const next = holdNext("getUser");
    push("user.changed", { user: ada });
    await next.asked();
    expect(now()).toMatchObject({ status: "ready", data: ada });
    next.answer(ada);

    http.route("getUser").fail("NOT_FOUND");
    push("user.changed", { user: ada });
    await expect.poll(now).toMatchObject({ status: "failed", data: undefined, error: { code: "NOT_FOUND" } });

    nameIs("Back");
    push("user.changed", { user: ada });
    expect(now().status).toBe("failed");
    await expect.poll(name).toBe("Back");
  });

  test("a write that ends after the session asks for nothing more", async () => {
    const { now } = await showAda();
    const write = holdNext("updateMe");
    const renamed = now().rename("Ada L.");
    await write.asked();

    http.route("getMe").fail("UNAUTHORIZED");
    act(() => socket.endSession());
    await expect.poll(() => location.pathname).toBe("/sign-in");

    function finish() {
      write.answer(buildCurrentUser());
      return renamed;
    }
    expect(await requestsAfter(ofAda, finish)).toEqual([]);
  });
});

describe("a list", () => {
  const UsersStore = defineRouteStore("listUsers", { refreshOn: ["user.changed"] });
  const pagesAre = (first, second) =>
    http
      .route("listUsers")
      .reply(({ query }) => (query.cursor ? buildPage(second) : buildPage(first, "more")));

  test("is searched through its route", async () => {
    http.route("listUsers").reply(({ query }) => buildPage(query.q === "b" ? [ben] : [ada, ben]));
    const { now } = await showSettled(UsersStore);

    act(() => now().search("b"));

    await expect.poll(now).toMatchObject({ query: "b", items: [ben] });
  });

  test("showing more does not lose a refresh that was under way", async () => {
    pagesAre([ada], [ben]);
    const { now } = await showSettled(UsersStore);
    const slow = holdNext("listUsers");
    pagesAre([chie], [ben]);
    push("user.changed", { user: chie });
    await slow.asked();

    act(now().loadMore);
    slow.answer(buildPage([chie], "more"));

    await expect.poll(() => now().items).toEqual([chie, ben]);
  });
});

describe("a route with a role", () => {
  const [design, sales] = [buildTeam(), buildTeam()];
  const time = "2030-01-01T00:00:00Z";
  // Each team's only invite has the team's id.
  const invitesOf = (id) =>
    buildPage([
      { id, role: lowestRole, email: null, inviterUserId: ada.id, createdAt: time, expiresAt: time },
    ]);
  const InvitesStore = defineRouteStore("listTeamInvites", {
    refreshOn: ["team.changed"],
    actions: ({ api, teamId }) => ({
      async revokeEach(ids) {
        for (const id of ids) await api.revokeTeamInvite({ teamId, id });
      },
    }),
  });
  const ofInvites = /invites$/;

  async function showInvites(teams, Store = InvitesStore) {
    http.route("listTeamInvites").reply(({ params }) => invitesOf(params.teamId));
    const view = await showSettled(Store, { teams });
    return { ...view, ids: () => view.now().items.map(({ id }) => id) };
  }

  function changeRole(role) {
    http.route("listTeams").reply(buildPage([{ ...design, role }]));
    push("team.changed", { teamId: design.id });
  }

  test("follows the current team, and drops the last one's rows and late answer", async () => {
    const { now, ids, teams, states } = await showInvites([design, sales]);
    expect(ids()).toEqual([design.id]);
    const slow = holdNext("listTeamInvites");
    act(now().refresh);
    await slow.asked();
    const from = states.length;

    act(() => teams.select(sales.id));
    slow.answer(invitesOf(design.id));

    expect(now()).toMatchObject({ status: "loading", items: [] });
    await expect.poll(ids).toEqual([sales.id]);
    expect(states.slice(from).flatMap(({ items }) => items)).not.toContainEqual(
      invitesOf(design.id).items[0],
    );
  });

  test("an action ends in the team where it began, and the next is for the new one", async () => {
    const { now, teams } = await showInvites([design, sales]);
    const { calls } = http.route("revokeTeamInvite").reply(undefined);
    const { revokeEach } = now();

    const revoked = revokeEach([ada.id, ben.id]);
    act(() => teams.select(sales.id));
    await revoked;
    await revokeEach([chie.id]);

    expect(calls.map(({ params }) => params.teamId)).toEqual([design.id, design.id, sales.id]);
  });

  test("hears only of its own team's changes", async () => {
    const { now } = await showInvites([design, sales]);
    async function change(team) {
      const before = now();
      const { calls } = http.route("listTeams").reply(buildPage([design, sales]));
      push("team.changed", { teamId: team.id });
      await expect.poll(() => calls.length).toBe(1);
      return before;
    }

    expect(await requestsAfter(ofInvites, () => change(sales))).toEqual([]);
    const before = await change(design);
    await expect.poll(now).not.toBe(before);
  });

  test("a demotion takes the rows and asks nothing, however slow the teams are; a promotion brings them back", async () => {
    const { now, ids } = await showInvites([design]);
    const teams = holdNext("listTeams");

    const requests = await requestsAfter(ofInvites, async () => {
      changeRole(lowestRole);
      await skip(1000);
      teams.answer(buildPage([{ ...design, role: lowestRole }]));
      await expect.poll(now).toMatchObject({ status: "failed", items: [], error: { code: "FORBIDDEN" } });
      act(now().refresh);
      await skip(30_000);
    });
    expect(requests).toEqual([]);
    expect(now().status).toBe("failed");

    changeRole(roleTo.manage);
    await expect.poll(ids).toEqual([design.id]);
  });

  test("another role that suffices fetches again, with no event named", async () => {
    const { ids } = await showInvites(
      [{ ...design, role: roleTo.manage }],
      defineRouteStore("listTeamInvites"),
    );
    http.route("listTeamInvites").reply(buildPage([]));

    changeRole(highestRole);

    await expect.poll(ids).toEqual([]);
  });

  test("fails with the teams, and trying again fetches both", async () => {
    const { now } = show(InvitesStore);
    http.route("listTeams").fail("UNAVAILABLE");
    await expect.poll(now).toMatchObject({ status: "failed", error: { code: "UNAVAILABLE" } });
    await expect(now().revokeEach([ada.id])).rejects.toThrow("<RequireTeam>");

    http.route("listTeams").reply(buildPage([design]));
    http.route("listTeamInvites").reply(invitesOf(design.id));
    act(now().refresh);

    await expect.poll(now).toMatchObject({ status: "ready", items: [{ id: design.id }] });
  });
});
