import { defineStore } from "@repo/provider";
import { buildPage } from "@repo/testing";
import { act, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { pagedList } from "../state/paged-list.ts";
import { Paged } from "./paged.tsx";

const shown = () => screen.queryAllByRole("listitem").map((item) => item.textContent);

/** Returns the list's actions. */
function renderList(fetchPage) {
  const build = vi.fn((store) => pagedList(store, fetchPage));
  const Store = defineStore("Store", build);
  const List = () => (
    <Paged list={Store.useWatch()} errorTitle="Failed" empty="Nothing">
      {({ id }) => <li key={id}>{id}</li>}
    </Paged>
  );
  render(
    <Store.Provider>
      <List />
    </Store.Provider>,
  );
  return build.mock.results.at(-1).value;
}

const pageOf = (ids, cursor) =>
  buildPage(
    ids.map((id) => ({ id })),
    cursor,
  );

test("a refresh keeps every page that was loaded", async () => {
  let second = ["b"];
  const list = renderList(async ({ cursor }) => (cursor ? pageOf(second) : pageOf(["a"], "more")));
  await userEvent.click(await screen.findByText("Show more"));
  await expect.poll(shown).toEqual(["a", "b"]);

  second = ["b", "c"];
  act(list.refresh);

  await expect.poll(shown).toEqual(["a", "b", "c"]);
});

test("a slow answer to an earlier search is dropped", async () => {
  const slow = Promise.withResolvers();
  const fetchPage = vi.fn(async ({ q }) => (q === "b" ? slow.promise : pageOf(q ? [] : ["a"])));
  const list = renderList(fetchPage);

  act(() => list.search("b"));
  await expect.poll(() => fetchPage.mock.lastCall?.[0].q).toBe("b");
  act(() => list.search("bx"));
  await screen.findByText("Nothing");
  await act(async () => slow.resolve(pageOf(["b"])));

  expect(shown()).toEqual([]);
});
