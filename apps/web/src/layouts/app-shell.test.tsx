import { highestRole, lowestRole, roleName, roleTo } from "@repo/models";
import { buildCurrentUser, buildPage, buildTeam, setupMocks } from "@repo/testing";
import { act, screen, waitFor, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { HomePage } from "../shell/home-page.tsx";
import { renderPage } from "../testing/render-page.tsx";
import { AppShell } from "./app-shell.tsx";

vi.mock("../features/index.ts", async () => {
  const [{ lowestRole, roleTo }, { Star: icon }] = [
    await import("@repo/models"),
    await import("lucide-react"),
  ];
  const navigation = [
    { href: "/reports", label: "Reports", icon, role: roleTo.manage },
    { href: "/reports/mine", label: "My report", icon, role: lowestRole },
    { href: "/reports-help", label: "Help", icon },
  ];
  return { features: [{ navigation }] };
});

const mocks = setupMocks();
const { http, socket } = mocks;

const design = buildTeam({ name: "Design", role: roleTo.write });
const sales = buildTeam({ name: "Sales", role: highestRole });
const refusal = "You do not have access to Reports";

const links = () =>
  within(screen.getByRole("navigation"))
    .getAllByRole("link")
    .map((link) => link.textContent);

/** `teams` may be a promise. */
function open(path, teams, page = <p>The page</p>) {
  history.replaceState(null, "", path);
  http.route("getMe").reply(buildCurrentUser());
  http.route("listTeams").reply(async () => buildPage(await teams));
  socket.event("presence.watch").reply({ onlineUserIds: [] });
  renderPage(mocks, <AppShell>{page}</AppShell>);
}

function giveMe(role) {
  http.route("listTeams").reply(buildPage([{ ...design, role }]));
  act(() => socket.push("team.changed", { teamId: design.id }));
}

test.for(["/reports", "/reports/2030"])("below its role, %s has no entry and says why", async (path) => {
  open(path, [design]);

  await screen.findByRole("heading", { name: refusal });
  screen.getByText(
    `This page needs the role ${roleName(roleTo.manage)}. Yours in Design is ${roleName(roleTo.write)}.`,
  );
  expect(screen.queryByText("The page")).toBeNull();
  expect(links()).toEqual(["My report", "Help"]);
});

test.for(["/reports/mine", "/reports-help"])("%s is open beside it, even without a team", async (path) => {
  open(path, []);

  await screen.findByLabelText("Switch team: No team");
  screen.getByText("The page");
  expect(links()).toEqual(["My report", "Help"]);
});

test("the page and its entry follow a change of my role", async () => {
  open("/reports", [design]);
  await screen.findByText(refusal);

  giveMe(roleTo.manage);
  await screen.findByText("The page");
  expect(links()).toEqual(["Reports", "My report", "Help"]);

  giveMe(lowestRole);
  await screen.findByText(refusal);
  expect(links()).toEqual(["My report", "Help"]);
});

test("they follow a switch of team", async () => {
  open("/reports", [sales, design]);
  await screen.findByText("The page");

  await userEvent.click(screen.getByLabelText("Switch team: Sales"));
  await userEvent.click(await screen.findByRole("menuitemradio", { name: "Design" }));

  await screen.findByText(refusal);
  expect(links()).toEqual(["My report", "Help"]);
});

test("until my role is known, the page is neither shown nor refused", async () => {
  const teams = Promise.withResolvers();
  open("/reports", teams.promise);
  await within(await screen.findByRole("main")).findByLabelText("Loading");
  expect(screen.getByRole("main").textContent).toBe("");

  teams.resolve([]);

  await screen.findByText(/You are in no team yet/);
});

test.for([
  [sales, "/reports"],
  [design, "/reports/mine"],
])("the app starts at the first page that I may open (%#)", async ([team, path]) => {
  const teams = Promise.withResolvers();
  open("/home", teams.promise, <HomePage />);
  await screen.findByRole("navigation");
  expect(location.pathname).toBe("/home");

  teams.resolve([team]);

  await waitFor(() => expect(location.pathname).toBe(path));
});
