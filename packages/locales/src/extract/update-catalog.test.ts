import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createTranslator, pseudoLocale } from "@repo/models/language";
import { expect, onTestFinished, test } from "vitest";
import { readCatalog } from "../read-catalog.ts";
import { updateCatalog } from "./update-catalog.ts";

const inWeb = (...texts) => texts.map((text) => ({ text, file: "apps/web/src/page.tsx" }));

/** A project whose template translates "Save". */
function setUp() {
  const folder = mkdtempSync(join(tmpdir(), "catalogs-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const read = (file) => readFileSync(join(folder, file), "utf8");
  const write = (file, text) => writeFileSync(join(folder, file), text);
  const fillIn = (file, text, translation) =>
    write(file, read(file).replace(`msgid "${text}"\nmsgstr ""`, `msgid "${text}"\nmsgstr "${translation}"`));

  updateCatalog("fr", inWeb("Save"), { folder, isTemplate: true });
  fillIn("template/fr.po", "Save", "Enregistrer");
  return {
    read,
    write,
    fillIn,
    extract: (messages, options) => updateCatalog("fr", messages, { folder, ...options }),
    translator: (locale = "fr", options = {}) =>
      createTranslator(locale, readCatalog(locale, { folder, ...options })),
  };
}

test("the project's catalog gets what the template's lacks, and the template's is not touched", () => {
  const { extract, read, fillIn, translator } = setUp();
  const template = read("template/fr.po");

  expect(extract(inWeb("Save", "Parcel", "Parcel"))).toMatchObject({ total: 2, missing: ["Parcel"] });
  expect(read("fr.po")).not.toContain("Save");
  expect(translator()("Parcel")).toBe("Parcel");

  fillIn("fr.po", "Parcel", "Colis");
  expect(extract(inWeb("Save", "Parcel")).missing).toEqual([]);
  expect(["Save", "Parcel"].map((text) => translator()(text))).toEqual(["Enregistrer", "Colis"]);
  expect(read("template/fr.po")).toBe(template);
});

test("with nothing to add, or in a dry run, no file is made", () => {
  const { extract, read } = setUp();
  extract(inWeb("Save"));
  expect(extract(inWeb("Parcel"), { isDryRun: true }).missing).toEqual(["Parcel"]);
  expect(() => read("fr.po")).toThrow("ENOENT");
});

test("the project's own wording wins, and stays with its comment, also while it is not used", () => {
  const { extract, read, write, translator } = setUp();
  write("fr.po", 'msgid ""\nmsgstr ""\n\n# Shorter\nmsgid "Save"\nmsgstr "Sauver"\n');

  extract([]);
  expect(read("fr.po")).toContain('#~ msgstr "Sauver"');
  extract(inWeb("Save"));

  expect(read("fr.po")).toContain("# Shorter");
  expect(translator()("Save")).toBe("Sauver");
});

test("quotes, line breaks and contexts survive the file", () => {
  const { extract, read } = setUp();
  const text = 'A "b" \\ c\n\nd';
  const messages = [...inWeb(text), { ...inWeb("Save")[0], context: "money" }];

  expect(extract(messages).missing).toEqual([text, "Save"]);
  const written = read("fr.po");
  extract(messages);
  expect(read("fr.po")).toBe(written);
});

test.for([
  ["Salut {nom}", "The English has no {nom}"],
  ["Salut {name", "Unexpected"],
  ["{name, select, a {A}}", "other"],
])("the translation %s is reported, and English is shown", ([translation, fault]) => {
  const { extract, fillIn, translator } = setUp();
  extract(inWeb("Hi {name}"));
  fillIn("fr.po", "Hi {name}", translation);

  expect(extract(inWeb("Hi {name}")).faults).toEqual([expect.stringContaining(fault)]);
  expect(translator()("Hi {name}", { name: "Ada" })).toBe("Hi Ada");
});

test("one that is marked for review counts as missing", () => {
  const { extract, write, translator } = setUp();
  write("fr.po", 'msgid ""\nmsgstr ""\n\n#, fuzzy\nmsgid "Parcel"\nmsgstr "Parcelle"\n');

  expect(extract(inWeb("Parcel")).missing).toEqual(["Parcel"]);
  expect(translator()("Parcel")).toBe("Parcel");
});

test("the browser does not get what only the API says", () => {
  const { extract, fillIn, translator } = setUp();
  extract([{ text: "Mail", file: "apps/api/src/mail.ts" }]);
  fillIn("fr.po", "Mail", "Courrier");

  expect([translator()("Mail"), translator("fr", { isForBrowser: true })("Mail")]).toEqual([
    "Courrier",
    "Mail",
  ]);
});

test("so a page of the project needs its own entry for what the template says only there", () => {
  const { extract, fillIn } = setUp();
  const inApi = [{ text: "Mail", file: "apps/api/src/mail.ts" }];
  extract(inApi, { isTemplate: true });
  fillIn("template/fr.po", "Mail", "Courrier");

  expect([extract(inApi).missing, extract(inWeb("Mail")).missing]).toEqual([[], ["Mail"]]);
});

test("a file that a translator's tool saved on Windows is read alike", () => {
  const { extract, write, translator } = setUp();
  const entry = '#: apps/api/src/mail.ts apps/web/src/page.tsx\nmsgid "Mail"\nmsgstr ""\n"Cour"\n"rier"\n';
  write("fr.po", `\uFEFFmsgid ""\nmsgstr ""\n\n${entry}`.replaceAll("\n", "\r\n"));

  expect(translator("fr", { isForBrowser: true })("Mail")).toBe("Courrier");
  expect(extract(inWeb("Mail")).missing).toEqual([]);
});

test.for(["msgstr Colis", 'msgstr "Colis', "msgstr “Colis”", "<<<<<<< HEAD"])(
  "a file with the line %s is refused, and left as it is",
  (line) => {
    const { extract, read, write } = setUp();
    const text = `msgid "Parcel"\n${line}\n`;
    write("fr.po", text);

    expect(() => extract(inWeb("Parcel"))).toThrow("fr.po:2 cannot be read");
    expect(read("fr.po")).toBe(text);
  },
);

test("the pseudo-locale changes each extracted message, but not its placeholders", () => {
  const { extract, translator } = setUp();
  const text = "{count, plural, one {a {name}} other {more}}";
  extract(inWeb(text));
  const t = translator(pseudoLocale);

  expect([t("Save"), t("Not extracted")]).toEqual(["Šááṽéé", "Not extracted"]);
  expect(t(text, { count: 1, name: "Ada" })).toBe("áá \u2068Ada\u2069");
});
