import { foldSpelling } from "@repo/models";
import { drizzle } from "drizzle-orm/node-postgres";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { users } from "../features/users/tables.ts";
import { createTestServer } from "../testing/index.ts";
import { matches } from "./search.ts";

const server = await createTestServer();
afterAll(() => server.close());
const db = drizzle(server.db, { casing: "snake_case" });
await server.addUser({ username: "000" });

/** Stores a text in the one row, as it is, and searches it. */
async function finds(query, text) {
  const [{ searchText }] = await db.update(users).set({ name: text }).returning();
  expect(searchText, "Postgres and JavaScript fold alike").toBe(foldSpelling(`${text}\u0001000`));
  return (await db.$count(users, matches(users.searchText, query))) === 1;
}

test.for([
  ["cafe", "CAFÉ"],
  ["café", "cafe\u0301"],
  ["strasse", "Straße"],
  ["lodz", "Łódź"],
  ["soren", "Søren"],
  ["oeuvre", "Œuvre"],
  ["istanbul isik", "İstanbul IŞIK"],
  ["ışık", "ISIK"],
  ["viet duong", "Việt Đường"],
  ["office 42", "ｏﬃce ４２"],
  ["don't", "don’t"],
  ["it's", "it´s"],
  ["2-3", "2–3"],
  ["baseball", "base\u00adball"],
  ["οδος", "ΟΔΌΣ"],
  ["еще", "ЕЩЁ"],
  ["замок", "за\u0301мок"],
  ["שלום", "שָׁלוֹם"],
  ["محمد", "مُحَمَّـــد"],
  ["احمد", "أَحمد"],
  ["كيك 2030", "کیک ۲۰۳۰"],
  ["میخواهم", "می\u200cخواهم"],
  ["ガイド", "ｶﾞｲﾄﾞ"],
  ["りんご", "リンゴ"],
  ["한글", "한글".normalize("NFD")],
  ["ภาษา".repeat(20), `\u200b${"ภาษา".repeat(20)}`],
  [`${"あ".repeat(59)}ガイド`, `${"あ".repeat(59)}ｶﾞｲﾄﾞ`],
  ["O'zbekiston -5 1/2", "Oʻzbekiston −5 ½"],
  ["בית-ספר", "בית־ספר"],
  ["2024 2567", "२०२४ ๒๕๖๗"],
  ["❤", "❤\ufe0f"],
])("%s and %s find each other", async ([one, other]) => {
  expect([await finds(one, other), await finds(other, one)]).toEqual([true, true]);
});

test.for([
  ["कल", "कुल"],
  ["ขาว", "ข้าว"],
  ["かき", "かぎ"],
  ["ハン", "パン"],
  ["하", "한"],
  ["мои", "мой"],
  ["іх", "їх"],
  ["кар", "ќар"],
  ["سال", "سئل"],
  ["مومن", "مؤمن"],
  ["a=b", "a≠b"],
  ["a%c", "abc"],
  ["a＿c", "abc"],
])("%s and %s do not", async ([one, other]) => {
  expect([await finds(one, other), await finds(other, one)]).toEqual([false, false]);
});

test.for([
  ["report budget", true],
  ["port dget", true],
  ["report lunch", false],
  ['"budget report"', true],
  ['"report budget"', false],
  ["“report budget”", false],
  ['ready "report  is" the', true],
  ['5" wide', true],
  ['"budget rep', true],
  ["『budget report』", true],
  ['"', true],
  ['"ready 000"', false],
])("words come in any order, and a phrase as it is: %s", async ([query, expected]) => {
  expect(await finds(query, 'the budget\nreport is 5" wide and ready')).toBe(expected);
});

test("every run of characters from a text finds it", async () => {
  const characters = [..."aEéßİıΣςЁйгㅋㅠ한かガｶ会ًأئาำ้कु%_\\\"'“´¨ﬁ \n🎉", "e\u0301", "👩‍👩‍👧"];
  const run = fc.string({ unit: fc.constantFrom(...characters), maxLength: 4 });
  const segmenter = new Intl.Segmenter();

  await fc.assert(
    fc.asyncProperty(run, run, run, async (before, query, after) => {
      const text = before + query + after;
      const starts = [...Array.from(segmenter.segment(text), ({ index }) => index), text.length];
      fc.pre(starts.includes(before.length) && starts.includes(before.length + query.length));
      expect(await finds(query, text)).toBe(true);
    }),
    { seed: 1, numRuns: 100 },
  );
});
