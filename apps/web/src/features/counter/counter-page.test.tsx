import { buildCounter, setupMocks } from "@repo/testing";
import { act, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import { renderSignedIn } from "#kit/testing";
import { CounterPage } from "./counter-page.tsx";
import { counterFeature } from "./feature.ts";

const mocks = setupMocks();
const { http, socket } = mocks;

const renderCounter = () => renderSignedIn(mocks, <CounterPage />, { features: [counterFeature] });

test("a click shows the server's answer", async () => {
  http.route("getCounter").reply(buildCounter({ value: 999, revision: 1 }));
  socket.event("counter.increment").reply(buildCounter({ value: 1000, revision: 2 }));
  renderCounter();

  await userEvent.click(await screen.findByLabelText("Increment"));

  await screen.findByText((1000).toLocaleString(), { normalizer: String });
});

test("a late event does not undo a newer one", async () => {
  http.route("getCounter").reply(buildCounter());
  renderCounter();
  const value = await screen.findByLabelText("Counter value");

  act(() => socket.push("counter.changed", { value: 2, revision: 2 }));
  act(() => socket.push("counter.changed", { value: 1, revision: 1 }));

  expect(value.textContent).toBe("2");
});

test("the buttons wait out a lost connection, and what was missed is fetched", async () => {
  http.route("getCounter").reply(buildCounter());
  renderCounter();
  const increment = await screen.findByLabelText("Increment");

  act(() => socket.drop());
  expect(increment.disabled).toBe(true);
  http.route("getCounter").reply(buildCounter({ value: 7, revision: 7 }));
  socket.restore();

  await screen.findByText("7");
  expect(increment.disabled).toBe(false);
});

test("a failed load can be tried again", async () => {
  http.route("getCounter").fail("UNAVAILABLE");
  renderCounter();
  const tryAgain = await screen.findByText("Try again");

  http.route("getCounter").reply(buildCounter({ value: 3 }));
  await userEvent.click(tryAgain);

  await screen.findByText("3");
});
