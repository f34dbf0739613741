import { buildPage, buildUser, setupMocks } from "@repo/testing";
import { act, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import { renderSignedIn } from "../../testing/render-page.tsx";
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

test("a slow answer to an earlier search is dropped", async () => {
  const slow = Promise.withResolvers();
  const { calls } = http
    .route("listUsers")
    .reply(({ query }) => (query.q === "b" ? slow.promise : buildPage(query.q ? [] : [ada])));
  renderSignedIn(mocks, <PeoplePage />);

  await userEvent.type(await screen.findByLabelText("Search people"), "b");
  await expect.poll(() => calls.at(-1)?.query.q).toBe("b");
  await userEvent.keyboard("x");
  await screen.findByText("No name matches “bx”.");
  await act(async () => slow.resolve(buildPage([ben])));

  expect(names()).toEqual(["Nobody found"]);
});

test("presence is watched for those on screen, and follows events", async () => {
  http.route("listUsers").reply(buildPage([ada, ben]));
  renderSignedIn(mocks, <PeoplePage />);
  const watch = socket.event("presence.watch").reply({ onlineUserIds: [ada.id] });

  await screen.findByLabelText("Online");
  expect(watch.calls.at(-1)).toEqual({ userIds: [ada.id, ben.id] });

  act(() => socket.push("presence.changed", { userId: ben.id, online: true }));
  expect(screen.getAllByLabelText("Online")).toHaveLength(2);
});
