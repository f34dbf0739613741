import { msg, pseudoLocale } from "@repo/models/language";
import { act, renderHook } from "@testing-library/react";
import { expect, test } from "vitest";
import { showLanguage } from "../language/current-language.ts";
import { UnsentStore } from "./unsent-store.ts";

const setUp = () => renderHook(UnsentStore.useWatch, { wrapper: UnsentStore.Provider }).result;

test("a kind is worded by a plural message, or by two nouns", async () => {
  const unsent = setUp();
  const describe = (count) => msg("{count, plural, one {# photo} other {# photos}}", { count });

  unsent.current.track({ describe, count: () => 1 });
  unsent.current.track({ one: "draft", many: "drafts", count: () => 1200 });

  expect(unsent.current.list()).toEqual(["1 photo", "1,200 drafts"]);
  await expect.poll(() => unsent.current.waiting).toBe("1 photo and 1,200 drafts wait");
});

test("its words change with the language", async () => {
  const unsent = setUp();
  unsent.current.track({ describe: () => (t) => `[${t.locale}]`, count: () => 1 });

  await act(() => showLanguage(pseudoLocale));

  expect(unsent.current.list()).toEqual([`[${pseudoLocale}]`]);
  expect(unsent.current.waiting).toContain(`[${pseudoLocale}]`);
});
