import { expect, test, vi } from "vitest";
import { Email, Phone } from "./auth.ts";
import { ErrorBody } from "./errors.ts";
import { Day, Int32, nullableLine, requiredLine, Text, Time } from "./fields.ts";
import { Username } from "./users.ts";

test.for([
  ["  Ada \t\n Lovelace ", "Ada Lovelace"],
  ["Ada\u202e\u2066\u200b\u00ad\ufeff", "Ada"],
  ["Zoe\u0308", "Zoë"],
  ["👩‍👩‍👧 ❤️", "👩‍👩‍👧 ❤️"],
  ["می\u200cخواهم", "می\u200cخواهم"],
])("the line %j is kept as %j", ([typed, kept]) => {
  expect(requiredLine(60).parse(typed)).toBe(kept);
});

test.for(["", "  ", "\u200b", "\u200d\ufe0f", "\u3164", "\u2800"])(
  "the line %j shows nothing, so is empty",
  (typed) => {
    expect(requiredLine(60).safeParse(typed).success).toBe(false);
    expect(nullableLine(60).parse(typed)).toBe(null);
  },
);

test("text that is far too long is refused without being normalised", () => {
  const normalize = vi.spyOn(String.prototype, "normalize");
  const accents = `a${"\u0301".repeat(500)}${"\u0323".repeat(500)}`;

  expect([requiredLine(60), Phone].map((schema) => schema.safeParse(accents).success)).toEqual([
    false,
    false,
  ]);
  expect(normalize).not.toHaveBeenCalled();
  normalize.mockRestore();
});

test("a length counts code points", () => {
  expect(requiredLine(2).safeParse("😀😀").success).toBe(true);
  expect(requiredLine(2).safeParse("😀😀😀").error.issues[0].message).toBe("Must be at most 2 characters");
});

test.for(["a\0b", "a\ud83d", "\ude00b"])(
  "%j, which Postgres cannot store, is refused and not cleaned",
  (text) => {
    expect([Text, requiredLine(60)].map((schema) => schema.safeParse(text).success)).toEqual([false, false]);
  },
);

test("what people type becomes its clean form", () => {
  expect(Email.parse(" Ada@Example.COM\n")).toBe("ada@example.com");
  expect(Username.parse(" Ada.L ")).toBe("ada.l");
  for (const typed of ["+1 (555) 010-0123", "\u202a+1 555 010‑0123\u202c", "＋１５５５０１００１２３"]) {
    expect(Phone.parse(typed)).toBe("+15550100123");
  }
  expect(Phone.safeParse("555 010 0123").success).toBe(false);
  expect(Username.safeParse("аda").success).toBe(false);
});

test("an error code from a newer server falls back to INTERNAL", () => {
  expect(ErrorBody.parse({ code: "BRAND_NEW", message: "", requestId: "" }).code).toBe("INTERNAL");
});

test.for([
  [Day, ["0001-01-01", "2024-02-29", "9999-12-31"], ["0000-01-01", "2023-02-29", "10000-01-01"]],
  [Int32, [-(2 ** 31), 2 ** 31 - 1], [-(2 ** 31) - 1, 2 ** 31, 1.5]],
  [
    Time,
    ["0001-01-01T00:00:00Z", "9999-12-31T23:59:59.999Z", "2030-01-01T00:00:00.123456789Z"],
    [
      "0001-01-01T00:00:00+01:00",
      "9999-12-31T23:00:00-05:00",
      "2030-01-31T09:30:00",
      "soon",
      "0000-01-01T00:00:00Z",
      "9999-12-31T23:59:59.9994999Z",
      `2030-01-01T00:00:00.${"1".repeat(200)}Z`,
    ],
  ],
])("a field for a column takes what the column holds, and no more (%#)", ([field, held, others]) => {
  expect([...held, ...others].filter((value) => field.safeParse(value).success)).toEqual(held);
});

test("a time with an offset becomes the same moment in UTC", () => {
  expect(
    ["2030-01-31T11:30:00+02:00", "2030-01-30T23:30:00.25-10:00", "2030-01-31T09:30:00Z"].map((time) =>
      Time.parse(time),
    ),
  ).toEqual(["2030-01-31T09:30:00.000Z", "2030-01-31T09:30:00.250Z", "2030-01-31T09:30:00Z"]);
});
