import { expect, test, visit } from "./test.ts";

test("someone who has signed in sees their profile change live", async ({ person: { api, tab } }) => {
  await visit(tab, "/profile");
  await tab.click("button[aria-label=Account]");

  await api.updateMe({ name: "Ada Renamed" });

  await expect.poll(() => tab.texts("[role=menu]")).toEqual([expect.stringContaining("Ada Renamed")]);
});
