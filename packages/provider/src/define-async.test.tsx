import { act, render, screen } from "@testing-library/react";
import { StrictMode } from "react";
import { expect, test, vi } from "vitest";
import { definePromise, defineStream } from "./index.ts";

function show(Store, wrapper) {
  return render(
    <Store.Provider>
      <Store.Consumer>
        {({ status, data, error, retry }) => (
          <button type="button" onClick={retry}>
            {[status, data, error?.message].filter(Boolean).join(" ")}
          </button>
        )}
      </Store.Consumer>
    </Store.Provider>,
    { wrapper },
  );
}

test("a promise goes from loading to its error, and after a retry to its data", async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error("down")).mockResolvedValue("sunny");
  show(definePromise("Weather", () => load));
  expect(screen.getByRole("button").textContent).toBe("loading");

  const failure = await screen.findByText("failed down");
  act(() => failure.click());

  expect(screen.getByRole("button").textContent).toBe("loading");
  await screen.findByText("ready sunny");
});

test("under Strict Mode the first attempt is aborted, and its late answer ignored", async () => {
  const attempts = [];
  const load = (signal) => new Promise((resolve) => attempts.push({ signal, resolve }));
  show(
    definePromise("Weather", () => load),
    StrictMode,
  );

  await act(async () => attempts[1].resolve("new"));
  await act(async () => attempts[0].resolve("old"));

  expect(attempts.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  expect(screen.getByRole("button").textContent).toBe("ready new");
});

test("a stream shows each value, and keeps the last one when it fails", async () => {
  let source: ReadableStreamDefaultController;
  show(
    defineStream("Price", () => () => new ReadableStream({ start: (controller) => (source = controller) })),
  );

  source.enqueue(1);
  await screen.findByText("ready 1");
  source.enqueue(2);
  await screen.findByText("ready 2");
  source.error(new Error("closed"));
  await screen.findByText("failed 2 closed");
});

test("a stream is told to stop when its provider goes", () => {
  const open = vi.fn(() => new ReadableStream());
  show(defineStream("Price", () => open)).unmount();

  expect(open.mock.calls[0][0].aborted).toBe(true);
});
