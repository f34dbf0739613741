import { highestRole, roleTo, teamRoles } from "@repo/models";
import {
  buildCurrentUser,
  buildPage,
  buildTeam,
  buildTeamMember,
  buildUser,
  setupMocks,
} from "@repo/testing";
import { act, cleanup, screen, waitFor, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { describe, expect, test, vi } from "vitest";
import { renderPage, renderSignedIn } from "#kit/testing";
import { createLoader } from "../../state/loading.ts";
import { RequireTeam } from "./index.ts";
import { InvitePage } from "./invite-page.tsx";
import { TeamPage } from "./team-page.tsx";
import { TeamSwitcher } from "./team-switcher.tsx";

const mocks = setupMocks();
const { http, socket } = mocks;

const me = buildCurrentUser();
const design = buildTeam({ name: "Design" });
const sales = buildTeam({ name: "Sales" });

const click = async (name, role = "button") => userEvent.click(await screen.findByRole(role, { name }));
const buttons = () =>
  screen.queryAllByRole("button").map((button) => button.getAttribute("aria-label") ?? button.textContent);

function changeTeams(teams) {
  http.route("listTeams").reply(buildPage(teams));
  act(() => socket.push("team.changed", { teamId: design.id }));
}

function renderNotes(teams, user = me) {
  const notes = <RequireTeam>{(team) => <input aria-label={`Notes of ${team.name}`} />}</RequireTeam>;
  renderSignedIn(
    mocks,
    <>
      <TeamSwitcher />
      {notes}
    </>,
    { me: user },
  );
  http.route("listTeams").reply(buildPage(teams));
}

describe("the current team", () => {
  test("someone with none creates one in place", async () => {
    renderNotes([]);
    http.route("createTeam").reply(() => {
      http.route("listTeams").reply(buildPage([design]));
      return design;
    });

    await userEvent.type(await screen.findByLabelText("Team name"), "Design{Enter}");

    await screen.findByLabelText("Notes of Design");
  });

  test("a switch starts the page afresh, and is remembered for this user and tab", async () => {
    const reload = (user) => {
      cleanup();
      renderNotes([design, sales], user);
    };
    reload();
    await userEvent.type(await screen.findByLabelText("Notes of Design"), "A draft");
    await click("Switch team: Design");
    await click("Sales", "menuitemradio");
    expect((await screen.findByLabelText("Notes of Sales")).value).toBe("");

    sessionStorage.clear();
    reload();
    await screen.findByLabelText("Notes of Sales");

    // Another tab chooses otherwise.
    localStorage.setItem(`team:${me.id}`, design.id);
    reload();
    await screen.findByLabelText("Notes of Sales");

    reload(buildCurrentUser());
    await screen.findByLabelText("Notes of Design");
  });

  test("being removed shows a notice, and moves to another", async () => {
    renderNotes([design, sales]);
    await screen.findByLabelText("Notes of Design");

    changeTeams([sales]);

    await screen.findByLabelText("Notes of Sales");
    screen.getByText("You are no longer in Design");
  });

  test("an API without teams fails only what needs one, which can be tried again", async () => {
    renderNotes([]);
    http.route("listTeams").fail("NOT_FOUND");
    await screen.findByText("Could not load your teams");
    expect(buttons()).toEqual(["Try again"]);

    http
      .route("listTeams")
      .reply(({ query }) => (query.cursor ? buildPage([design]) : buildPage([], "more")));
    await click("Try again");

    await screen.findByLabelText("Notes of Design");
  });

  test("a late answer undoes neither a newer one nor a change of mine", async () => {
    const show = vi.fn();
    const loader = createLoader(show, show);
    const late = Promise.withResolvers();

    const overtaken = loader.load(late.promise);
    await loader.load(Promise.resolve("newer"));
    const forgotten = loader.load(late.promise);
    loader.forget();
    late.resolve("older");
    await Promise.all([overtaken, forgotten]);

    expect(show.mock.calls).toEqual([["newer"]]);
  });
});

describe("the team's page", () => {
  const olga = buildTeamMember({ user: buildUser({ name: "Olga" }), role: highestRole });
  const max = buildTeamMember({ user: buildUser({ name: "Max" }) });
  const manage = (role, name) => `${teamRoles[role].label}: manage ${name}`;

  async function renderTeam(role, teammates = [olga, max], invites = []) {
    http.route("listTeamInvites").reply(buildPage(invites));
    renderSignedIn(mocks, <TeamPage />, { me, team: { ...design, role }, teammates });
    await screen.findByText("Max");
  }

  test.for([
    [roleTo.read, [olga, max], ["Leave team"]],
    [roleTo.write, [olga, max], ["Leave team"]],
    [
      roleTo.manage,
      [olga, max],
      [manage(roleTo.manage, me.name), manage(roleTo.write, "Max"), "Create invite", "Rename", "Leave team"],
    ],
    [highestRole, [max], [manage(roleTo.write, "Max"), "Create invite", "Rename", "Delete team"]],
  ])("offers the %s only what they may do", async ([role, teammates, offered]) => {
    await renderTeam(role, teammates);
    expect(buttons()).toEqual(offered);
  });

  test("a change fetches only the members whom it is about, and a new name or status none", async () => {
    await renderTeam(roleTo.write);
    const nina = buildTeamMember({ user: buildUser({ name: "Nina" }) });
    const { calls } = http.route("listTeamMembers").reply(buildPage([nina]));
    http.route("listTeams").reply(buildPage([{ ...design, role: roleTo.write, name: "Renamed" }]));

    act(() => {
      socket.push("team.changed", { teamId: design.id, memberIds: [] });
      socket.push("user.changed", { user: { ...olga.user, name: "Olga B." } });
      socket.push("team.changed", { teamId: design.id, memberIds: [max.userId, nina.userId] });
    });

    for (const text of [/Renamed/, "Olga B.", "Nina"]) await screen.findByText(text);
    expect(screen.queryByText("Max")).toBeNull();
    expect(calls.map(({ query }) => query.userIds)).toEqual([[max.userId, nina.userId]]);
  });

  test("an admin changes a role, though not to owner, and loses the controls when demoted", async () => {
    const { calls } = http.route("updateTeamMember").reply({ ...max, role: roleTo.read });
    await renderTeam(roleTo.manage);

    await click(manage(roleTo.write, "Max"));
    expect(screen.queryByRole("menuitemradio", { name: teamRoles[highestRole].label })).toBeNull();
    http.route("listTeamMembers").reply(buildPage([{ ...max, role: roleTo.read }]));
    await click(teamRoles[roleTo.read].label, "menuitemradio");
    await screen.findByLabelText(manage(roleTo.read, "Max"));
    expect(calls).toMatchObject([{ params: { userId: max.userId }, body: { role: roleTo.read } }]);

    changeTeams([{ ...design, role: roleTo.write }]);
    await waitFor(() => expect(buttons()).toEqual(["Leave team"]));
  });

  const inviteBy = (inviterUserId) => ({
    id: sales.id,
    role: roleTo.write,
    email: "new@example.com",
    inviterUserId,
    createdAt: "2030-01-01T00:00:00Z",
    expiresAt: "2030-01-08T00:00:00Z",
  });

  test("Resend makes a new link for the same address and role", async () => {
    const invite = inviteBy(olga.userId);
    const url = "https://app.test/invite#new";
    const { calls } = http.route("createTeamInvite").reply({ ...invite, token: "new", url, isMailed: true });
    await renderTeam(roleTo.manage, [olga, max], [invite]);

    await click("Resend");

    await screen.findByDisplayValue(url);
    expect(calls).toMatchObject([{ body: { email: invite.email, role: invite.role } }]);
  });

  test("leaving says first that my invites end", async () => {
    await renderTeam(roleTo.manage, [olga, max], [inviteBy(me.id)]);
    await screen.findByText("new@example.com");

    await click("Leave team");

    await screen.findByText(/1 open invite that you made will stop working/);
  });

  test("a lower role that would end someone's invites is asked about first", async () => {
    await renderTeam(highestRole, [{ ...max, role: roleTo.manage }], [inviteBy(max.userId)]);
    await screen.findByText("new@example.com");

    await click(manage(roleTo.manage, "Max"));
    await click(teamRoles[roleTo.read].label, "menuitemradio");

    await screen.findByText(/1 open invite that they made will stop working/);
  });

  test("a removal says first which links the member could still use with a new account", async () => {
    await renderTeam(highestRole, [max], [inviteBy(me.id)]);
    await screen.findByText("new@example.com");

    await click(manage(max.role, "Max"));
    await click("Remove from team", "menuitem");

    await screen.findByText(/1 other open invite. Revoke any link that they have seen/);
  });

  test("deleting the team takes the password once the API wants it", async () => {
    http.route("deleteTeam").fail("VALIDATION_FAILED", { fields: { password: ["Enter it"] }, once: true });
    const { calls } = http.route("deleteTeam").reply(undefined);
    await renderTeam(highestRole, [max]);

    await click("Delete team");
    await click("Delete");
    await userEvent.type(await screen.findByLabelText("Your password"), "a password{Enter}");

    await expect.poll(() => calls).toMatchObject([{ body: { password: "a password" } }]);
  });

  test("an invite's link can be copied, and the invite revoked", async () => {
    const user = userEvent.setup();
    const time = "2030-01-01T00:00:00Z";
    const invite = {
      id: sales.id,
      role: roleTo.read,
      email: null,
      inviterUserId: me.id,
      createdAt: time,
      expiresAt: time,
    };
    const url = "https://example.com/invite#secret";
    const created = http
      .route("createTeamInvite")
      .reply({ ...invite, token: "secret", url, isMailed: false });
    const revoked = http.route("revokeTeamInvite").reply(undefined);
    await renderTeam(highestRole);

    http.route("listTeamInvites").reply(buildPage([invite]));
    await user.selectOptions(screen.getByLabelText("Role"), teamRoles[roleTo.read].label);
    await click("Create invite");
    await click("Copy link");
    await within(screen.getByRole("dialog")).findByText("Copied");
    expect(await navigator.clipboard.readText()).toBe(url);
    expect(created.calls.map(({ body }) => body)).toEqual([{ role: roleTo.read }]);

    await click("Done");
    await screen.findByText("Revoke");
    http.route("listTeamInvites").reply(buildPage([]));
    await click("Revoke");
    await waitFor(() => expect(screen.queryByText("Revoke")).toBeNull());
    expect(revoked.calls).toMatchObject([{ params: { id: invite.id } }]);
  });
});

describe("the invite page", () => {
  function open(path) {
    cleanup();
    history.replaceState(null, "", path);
    renderPage(mocks, <InvitePage />);
  }

  test("keeps the token through sign-up, out of every address, and then joins", async () => {
    http.route("getMe").fail("UNAUTHORIZED");
    http.route("previewTeamInvite").reply({ teamName: "Sales", role: roleTo.write });
    const { calls } = http.route("acceptTeamInvite").reply(sales);
    open("/invite#secret");
    expect((await screen.findByText("Create an account")).getAttribute("href")).toBe("/sign-up?next=/invite");

    http.route("getMe").reply(me);
    open("/invite");
    await click("Join team");

    await waitFor(() => expect(location.pathname).toBe("/team"));
    expect(calls).toMatchObject([{ body: { token: "secret" } }]);
    expect(sessionStorage.getItem(`team:${me.id}`)).toBe(sales.id);
  });

  test("leads into the team whoever joined it by signing up with the invite", async () => {
    http.route("getMe").reply(me);
    http.route("previewTeamInvite").fail("NOT_FOUND");
    http.route("acceptTeamInvite").reply(sales);
    open("/invite#used");

    await waitFor(() => expect(location.pathname).toBe("/team"));
    expect(sessionStorage.getItem(`team:${me.id}`)).toBe(sales.id);
  });

  test.for(["/invite#used", "/invite"])("explains %s, and leads on", async (path) => {
    http.route("getMe").reply(me);
    http.route("previewTeamInvite").fail("NOT_FOUND");
    http.route("acceptTeamInvite").fail("NOT_FOUND");
    open(path);

    await screen.findByText("This invite no longer works");
    expect(screen.getByText("Go to my teams").getAttribute("href")).toBe("/team");
  });
});
