import { defineCollection, requiredLine } from "@repo/models";
import { expect, test } from "vitest";
import { z } from "zod";
import { addToList, describeLanguage } from "./add-language.ts";
import { findInCode } from "./from-code.ts";
import { wordsOfCollection } from "./from-declarations.ts";

test("text is found in each function that translates, and nowhere else", () => {
  const code = `
    const page = <p title={t(isNew ? "New" : "Old")}>Bare {t.rich("To {email}", { email })} {t(label)}</p>;
    t("Archive", { $context: "verb" });
    translate(name ?? "Nobody"); msg(\`Later\`); constantMsg("At most {max}", { max });
    new AppError("CONFLICT", "Taken."); invalidField("name", "Too short"); new ExplainedError("Failed.");
    new Error("For programmers"); other.t("Not ours"); // t("Comment")
    t(\`Hello \${name}\`);`;

  const { messages, templates } = findInCode("page.tsx", code);

  expect(messages.map(({ text, context }) => (context ? `${text} (${context})` : text)).join("|")).toBe(
    "New|Old|To {email}|Archive (verb)|Nobody|Later|At most {max}|Taken.|Too short|Failed.",
  );
  expect(templates).toEqual(["page.tsx:7"]);
});

test("a collection's nouns, labels, options and named changes are found in its declaration", () => {
  const parcels = defineCollection("sent-parcels", {
    scope: "team",
    fields: { trackingCode: requiredLine(9), size: z.enum(["extra-large"]).nullable() },
    labels: { size: "Box" },
    namedChanges: { markLost: { summary: "Lost", input: { lastSeen: requiredLine(9) } } },
  });

  expect(wordsOfCollection(parcels).join("|")).toBe(
    "sent parcel|sent parcels|Tracking code|Box|Last seen|Mark lost|Extra large",
  );
});

test("a language is added by its tag, with its own name and direction", () => {
  const list =
    'export const languages: Record<string, Language> = {\n  en: { name: "English", dir: "ltr" },\n};\n';

  expect(describeLanguage("he")).toEqual({ locale: "he", name: "עברית", dir: "rtl" });
  expect(addToList(list, describeLanguage("pt_br"))).toContain(
    '},\n  "pt-BR": { name: "Português (Brasil)", dir: "ltr" },\n};',
  );
  for (const tag of ["French", "../fr", "qq"]) expect(() => describeLanguage(tag)).toThrow("such as fr");
});
