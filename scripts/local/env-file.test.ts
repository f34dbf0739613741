import { mkdtempDisposableSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./command.ts";
import { parseEnvFile, readEnvFile } from "./env-file.ts";

const CLEAN = '# Settings\nAPI_PORT=4001\n\nMAIL_FROM="Zoë <zoe@example.com>"\nREDIS_URL=\n';
const parse = (text: string) => parseEnvFile(Buffer.from(text));

const SAVED_AS = {
  "UTF-8": Buffer.from(CLEAN),
  "a byte-order mark": Buffer.from(`\uFEFF${CLEAN}`),
  CRLF: Buffer.from(CLEAN.replaceAll("\n", "\r\n")),
  "no final line break": Buffer.from(CLEAN.trimEnd()),
  "stray spaces": Buffer.from(CLEAN.replaceAll("=", " = ").replaceAll("\n", " \u00A0\n\t")),
  "UTF-16 from PowerShell": Buffer.from(`\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16 without a mark": Buffer.from(CLEAN, "utf16le"),
  "big-endian UTF-16": Buffer.from(`\uFEFF${CLEAN}`, "utf16le").swap16(),
};

test.each(Object.entries(SAVED_AS))("reads a file with %s", (_name, bytes) => {
  expect(parseEnvFile(bytes)).toEqual({
    API_PORT: "4001",
    MAIL_FROM: "Zoë <zoe@example.com>",
    REDIS_URL: "",
  });
});

test.each([
  ["A=pass#word", "pass#word"],
  ["A=#word", "#word"],
  ["A=value # why", "value"],
  ["A= # why", ""],
  ["A='a # $b \\n' # why", "a # $b \\n"],
  ['A="say \\"hi\\"\\n"', 'say "hi"\n'],
  ['A="two\nlines"', "two\nlines"],
  ["A=C:\\new folder", "C:\\new folder"],
  ["export A=postgres://host/db?ssl=true", "postgres://host/db?ssl=true"],
  ["A=first\nA=last", "last"],
])("reads %j", (text, value) => {
  expect(parse(text)).toEqual({ A: value });
});

test.each(["API_PORT 4001", "API_PORT: 4001", 'A="open', "A=“curly”", "A= 'open", "$env:A=1"])(
  "names the line of %j without repeating a value that may be secret",
  (line) => {
    expect(() => parse(`# Settings\n${line}\nB=2\n`)).toThrow(/^Line 2 of .env is not NAME=value/);
  },
);

test.each([
  ["a legacy code page", Buffer.from(CLEAN, "latin1")],
  ["UTF-16 appended to UTF-8", Buffer.concat([Buffer.from(CLEAN), Buffer.from("A=1\r\n", "utf16le")])],
])("asks for UTF-8 instead of guessing at %s", (_name, bytes) => {
  expect(() => parseEnvFile(bytes)).toThrow("Save it again as UTF-8");
});

test("needs no file, but notices one that Notepad has renamed", () => {
  using folder = mkdtempDisposableSync(path.join(tmpdir(), "env-"));
  const file = path.join(folder.path, ".env");
  expect(readEnvFile(file)).toEqual({});

  writeFileSync(`${file}.txt`, CLEAN);

  expect(() => readEnvFile(file)).toThrow("Rename it to .env");
});

test("a copy of .env.example changes nothing, and each of its lines can be switched on", () => {
  const example = readFileSync(path.join(ROOT, ".env.example"), "utf8");

  expect(parse(example)).toEqual({});
  expect(parse(example.replace(/^# (?=[A-Z_\d]+=)/gm, ""))).toMatchObject({ WEB_PORT: "3000" });
});
