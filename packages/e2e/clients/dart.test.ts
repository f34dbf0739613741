import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "@wasm-fmt/dart_fmt";
import { expect, inject, test } from "vitest";

const source = readFileSync(join(inject("generated"), "dart/models.dart"), "utf8");

// The formatter is Dart's own parser. It finds errors of syntax, but not of types.
test("the Dart models parse", () => {
  expect(format(source, "models.dart")).toContain("class ErrorBody {");
});

test.for([
  ["a missing brace", "class ErrorBody {", "class ErrorBody"],
  ["a keyword as a name", "final String message;", "final String class;"],
])("%s would not", ([, right, wrong]) => {
  expect(() => format(source.replace(right, wrong), "models.dart")).toThrow(/could not be parsed/);
});
