import { buildPage, buildUser, setupMocks } from "@repo/testing";
import { screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import { renderSignedIn } from "#kit/testing";
import { PeoplePage } from "./people-page.tsx";

const mocks = setupMocks();
const { http, socket } = mocks;

const [ada, ben, cleo] = ["Ada", "Ben", "Cleo"].map((name) => buildUser({ name }));
const names = () => screen.queryAllByRole("heading", { level: 2 }).map((heading) => heading.textContent);

test("a live change keeps every page that was loaded", async () => {
  let secondPage = [ben];
  http
    .route("listUsers")
    .reply(({ query }) => (query.cursor ? buildPage(secondPage) : buildPage([ada], "more")));
  renderSignedIn(mocks, <PeoplePage />);
  await userEvent.click(await screen.findByText("Show more"));
  await expect.poll(names).toEqual(["Ada", "Ben"]);

  secondPage = [ben, cleo];
  socket.push("user.changed", { user: cleo });

  await expect.poll(names).toEqual(["Ada", "Ben", "Cleo"]);
});

test("a search that finds nobody says so, and a card shows who is online", async () => {
  http.route("listUsers").reply(({ query }) => buildPage(query.q ? [] : [ada, ben]));
  renderSignedIn(mocks, <PeoplePage />);
  socket.event("presence.watch").reply({ onlineUserIds: [ada.id] });
  await screen.findByLabelText("Online");

  await userEvent.type(screen.getByLabelText("Search people"), "x");

  await screen.findByText("No name matches “x”.");
  expect(names()).toEqual(["Nobody found"]);
});
