import { expect, test } from "vitest";
import { z } from "zod";
import { plainWords } from "../plain-words.ts";
import { constantMsg, createTranslator, english, messageKey, msg, pseudoLocale, wordingOf } from "./index.ts";

const tasks = "{count, plural, one {# task} other {# tasks}}";

const translator = (locale, entries) =>
  createTranslator(
    locale,
    Object.fromEntries(
      entries.map(([text, translation, context]) => [messageKey(text, context), translation]),
    ),
  );

const t = translator("pl", [
  [tasks, "{count, plural, one {# zadanie} few {# zadania} other {# zadań}}"],
  ["Archive", "Archiwum"],
  ["Archive", "Archiwizuj", "verb"],
  ["For {people}", "Dla: {people}"],
  ["At most {max, number}", "Najwyżej {max, number}"],
  ["Must be at least {limit}", "Co najmniej {limit}"],
]);

test("plurals, numbers and lists follow the language", () => {
  expect([1, 3, 12_345].map((count) => t(tasks, { count }))).toEqual([
    "1 zadanie",
    "3 zadania",
    "12\u00a0345 zadań",
  ]);
  expect(t("For {people}", { people: ["Ada", "Ben", "Chie"] })).toBe("Dla: Ada, Ben i Chie");
  expect(english(tasks, { count: 12_345 })).toBe("12,345 tasks");
});

test("a context tells two uses of a word apart", () => {
  expect([t("Archive"), t("Archive", { $context: "verb" })]).toEqual(["Archiwum", "Archiwizuj"]);
});

test("what is not translated is English, with English plurals", () => {
  // In French, 0 is singular, and Japanese has no singular.
  expect(createTranslator("fr")(tasks, { count: 0 })).toBe("0 tasks");
  expect(createTranslator("ja")(tasks, { count: 1 })).toBe("1 task");
  expect(t("Save")).toBe("Save");
});

test("plain text and values are never read as a message", () => {
  expect(t("Send { token } or it's \\u0041")).toBe("Send { token } or it's \\u0041");
  expect(t("For {people}", { people: "Archive {x} #" })).toBe("Dla: Archive {x} #");
  expect(t("constructor")).toBe("constructor");
});

test("a msg is translated for whoever reads it, also as the value of another", () => {
  const phrase = msg("For {people}", { people: msg(tasks, { count: 2 }) });
  expect([english(phrase), t(phrase)]).toEqual(["For 2 tasks", "Dla: 2 zadania"]);
});

test("a schema's messages are English, and can be translated afterwards", () => {
  const schema = z
    .number()
    .min(5)
    .max(2000, constantMsg("At most {max, number}", { max: 2000 }));
  const messages = [1, 3000].map(
    (value) => schema.safeParse(value, { error: plainWords }).error.issues[0].message,
  );

  expect(messages).toEqual(["Must be at least 5", "At most 2,000"]);
  expect(messages.map((message) => t(message))).toEqual(["Co najmniej 5", "Najwyżej 2000"]);
});

test("from right to left, a value keeps its own direction", () => {
  const mirrored = translator(pseudoLocale, [["For {people}", "ל{people}"]]);
  expect(mirrored("For {people}", { people: "Ada!" })).toBe("ל\u2068Ada!\u2069");
});

test("a stored error is worded by its translations, or else looked up", () => {
  const stored = { message: "Invalid input to save. name: Archive", fields: { name: ["Archive"] } };

  expect(wordingOf(t, stored)).toEqual({ message: "name: Archiwum", fields: { name: ["Archiwum"] } });
  expect(wordingOf(t, { ...stored, translations: { pl: { message: "Nie" } } })).toEqual({ message: "Nie" });
});
