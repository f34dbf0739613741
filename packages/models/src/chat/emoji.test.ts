import { expect, test } from "vitest";
import { Emoji } from "./emoji.ts";

const wales = "🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}";
const sequences = ["👍🏽", "☝🏿", "🇸🇪", wales, "#️⃣", "*️⃣", "7️⃣", "👨‍👩‍👧‍👦", "🏳️‍⚧️", "⛹🏽‍♀️", "👩🏿‍❤️‍💋‍👨🏻"];

test("every emoji of one character, and each kind of sequence, has one spelling: Unicode's", () => {
  const singles = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code))
    .flatMap((character) => [character, `${character}\ufe0f`])
    .filter((text) => /^\p{RGI_Emoji}$/v.test(text));
  expect(singles.length).toBeGreaterThan(1300);

  for (const emoji of [...singles, ...sequences]) {
    const spellings = [emoji, emoji.replaceAll("\ufe0f", ""), `${emoji}\ufe0f`];
    expect(spellings.map((text) => Emoji.parse(text))).toEqual([emoji, emoji, emoji]);
  }
});

test.for(["\u{1fc00}", "\u{1fc00}🏽", "🧑‍\u{1fc00}"])(
  "one that Unicode has yet to assign passes (%#)",
  (emoji) => {
    expect(Emoji.parse(emoji)).toBe(emoji);
  },
);

test.for([
  ...["", "a", "1", "#", "1\ufe0f", "★", "あ", ":+1:", "\ufe0f", "\u200d", "\u20e3", "\ud83d", "🇸"],
  ...[
    "👍👍",
    "👍 ",
    "👍\n",
    "👍\0",
    "👍\u200d",
    "🍕🏽",
    "👍🏽🏽",
    "🇸🇪🇸🇪",
    "❤\ufe0e",
    "😀‍😀‍😀‍😀‍😀",
    "🏴\u{e0067}",
  ],
])("%j is refused", (text) => {
  expect(Emoji.safeParse(text).error.issues).toMatchObject([{ message: "Must be one emoji" }]);
});
