import { expect, test } from "vitest";
import { z } from "zod";
import { authContract, Email, Phone } from "./auth.ts";

test.for([
  "r&d@example.com",
  "!#$%&'*+-/=?^_`{|}~@example.com",
  "o'neil'@x.co",
  "a@b.c.example",
  "ada@example.xn--p1ai",
  "josé@example.com",
  "अजय@example.in",
  '"a,b"@example.com',
])("%s is an address", (address) => {
  expect(Email.parse(address)).toBe(address);
});

test.for([
  ["ada@Bücher.example", "ada@xn--bcher-kva.example"],
  ["ada@bu\u0308cher.example", "ada@xn--bcher-kva.example"],
  ["JOSE\u0301@example.com", "josé@example.com"],
  ["ada@straße.example", "ada@xn--strae-oqa.example"],
  ["用户@例子。测试", "用户@xn--fsqu00a.xn--0zwm56d"],
  ['"ada"@example.com', "ada@example.com"],
])("%s is the mailbox %s", ([typed, clean]) => {
  expect([Email.parse(typed), Email.parse(clean)]).toEqual([clean, clean]);
});

test.for(["a@b-.com", "a@xn--a.com", "a@0x7f.1.com", `${"a".repeat(100)}@${"b".repeat(100)}.com`])(
  "%s, which z.email() accepts and an account may have, keeps its spelling",
  (address) => {
    expect(Email.parse(z.email().parse(address))).toBe(address);
  },
);

test.for([
  "",
  "ada",
  "ada@",
  "@example.com",
  "ada@example",
  "ada@example..com",
  "ada@-example.com",
  "ada@192.0.2.1",
  "ada@[192.0.2.1]",
  "ada@bücher.example/path",
  "ada@bücher.example:25",
  ".ada@example.com",
  "a..da@example.com",
  "a da@example.com",
  "a\u00a0da@example.com",
  "a\u202eda@example.com",
  "a\u037eda@example.com",
  "a\0da@example.com",
  "ada,ben@example.com",
  "ada@example.com,ben@example.com",
  '"ada@example.org"@example.com',
  '"a>b"@example.com',
  "Ada <ada@example.com>",
  "ada@example.com\r\nBcc: ben@example.com",
  `${"a".repeat(243)}@example.com`,
])("%j is no address", (text) => {
  expect(Email.safeParse(text).error.issues).toHaveLength(1);
});

test.for([
  "+٤٤ ٧٧٠٠ ٩٠٠١٢٣",
  "+۴۴ ۷۷۰۰ ۹۰۰۱۲۳",
  "+४४ ७७००/९००१२३",
  "+๔๔ ๗๗๐๐−๙๐๐๑๒๓",
  "＋４４ー７７００ー９００１２３",
])("the digits of %s count", (typed) => {
  expect(Phone.parse(typed)).toBe("+447700900123");
});

test("a code can be typed in the same digits as the number", () => {
  expect(authContract.routes.signInWithPhone.body.shape.code.parse("٠١٢٧٨٩")).toBe("012789");
});
