import { type Route, urlCodecOf } from "@repo/models";

/** The values that a query cannot simply spell out. The generated clients go by these names. */
type Case = "null" | "no items" | "one blank item" | "one item" | "number" | "boolean";

/** How a field sends those of its values: left out, as `name=`, as `name` alone, or not at all. */
export type Spellings = Partial<Record<Case, "absent" | "blank" | "bare" | "refused">>;

/** Asks the codec, so that the documents and the Python client cannot disagree with the server. */
export function findSpellings(route: Route): Record<string, Spellings> | undefined {
  const found: Record<string, Spellings> = {};

  for (const [name, field] of urlCodecOf(route).fields) {
    if (field.kinds.length < 2 && !field.kinds.includes("list")) continue;
    const scalars = [
      ...field.literals,
      "some text",
      "00000000-0000-4000-8000-000000000000",
      "2030-01-31",
      1,
      100,
      true,
    ];
    const samples: [Case, unknown[]][] = [
      ["null", field.kinds.includes("null") ? [null] : []],
      ["no items", [[]]],
      ["one blank item", [[""]]],
      ["one item", scalars.map((item) => [item])],
      ["number", scalars.filter((sample) => typeof sample === "number")],
      ["boolean", scalars.filter((sample) => typeof sample === "boolean")],
    ];
    for (const [kind, values] of samples) {
      if (kind.includes("item") && !field.kinds.includes("list")) continue;
      const spelled = values.filter(field.accepts).map(field.write);
      if (spelled.length === 0) continue;
      const texts = spelled.find((texts) => texts !== undefined);
      if (!texts) found[name] = { ...found[name], [kind]: kind === "null" ? "bare" : "refused" };
      else if (kind === "null" || kind === "no items") {
        found[name] = { ...found[name], [kind]: texts.length === 0 ? "absent" : "blank" };
      }
    }
  }
  return Object.keys(found).length > 0 ? found : undefined;
}

const words: Record<Case, string> = {
  null: "null",
  "no items": "an empty array",
  "one blank item": 'the array `[""]`',
  "one item": "an array of one item",
  number: "a number",
  boolean: "a boolean",
};

/** What the documents say of a query's field, after its own description. */
export function explainSpellings(
  name: string,
  description = "",
  spellings: Spellings = {},
): string | undefined {
  const sentences = Object.entries(words).flatMap(([kind, value]) => {
    // `Object.entries` forgets which keys an object has.
    const spelling = spellings[kind as Case];
    if (spelling === "absent") return `Leave it out for ${value}.`;
    if (spelling === "blank") return `Send \`${name}=\` for ${value}.`;
    if (spelling === "bare") return `Send \`${name}\` with no \`=\` for ${value}.`;
    return spelling ? `A URL cannot carry ${value} here.` : [];
  });
  if (sentences.length === 0) return description || undefined;
  return [description.replace(/(?<=[^.])$/, "."), ...sentences].join(" ").trim();
}
