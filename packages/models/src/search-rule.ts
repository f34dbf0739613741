const run = (first: string, length: number): string =>
  String.fromCharCode(...Array.from({ length }, (_, index) => first.charCodeAt(0) + index));

// Patterns for decomposed text. The marks of Hindi, Thai or Japanese change the word, so neither names them.
const ignored = [
  "\\u0300-\\u036f", // Accents
  "\\u0591-\\u05bd\\u05bf\\u05c1\\u05c2\\u05c4\\u05c5\\u05c7", // Hebrew's points
  "\\u0640\\u064b-\\u0652\\u0670\\u06d6-\\u06ed", // Arabic's vowel signs, and its stretching line
];
const kept = [
  "[А-ДЖ-Яа-дж-я\\u0400-\\u040f\\u0450-\\u052f][\\u0304\\u0306\\u0308\\u030b]", // й and ї are letters; ё is е
  "[ГКгк]\\u0301", // So are ѓ and ќ; on other letters this marks the stress
  "\\u0338", // The stroke of ≠
];

/** Latin, Cyrillic, Japanese, Chinese and Korean letters, which must stay beside the marks that follow them. */
const withoutMarks =
  " -\\u02ff\\u0400-\\u0482\\u1100-\\u11ff\\u3041-\\u3096\\u30a1-\\u9fff\\uac00-\\ud7af\\uff66-\\uff9d";

/**
 * Which spellings count as the same word, besides case and Unicode's compatibility forms. Postgres applies
 * the rule to search, and `foldSpelling` to show what was found. Each pair is a pattern and what replaces it.
 */
export const spellingRule = {
  beforeDecomposing: [
    ["´", "'"],
    // Korean letters that stand alone, as in ㅋㅋㅠㅠ, must not join into a syllable.
    ["([\\u3131-\\u318e\\uffa1-\\uffdc])", "\u2063$1"],
    // These keep the work in bounds. The first sign stands for 18 letters. And sorting marks takes time with
    // the square of their number, so a long run is broken up by a space of no width, which goes again below.
    ["\\ufdfa", "\u0635\u0644\u0639\u0645"],
    [`([^${withoutMarks}]{60})`, "$1\u200b"],
  ],
  whileDecomposed: [
    [`(${kept.join("|")})|[${ignored.join("")}]`, "$1"],
    ["\\u0627[\\u0653-\\u0655]", "\u0627"], // An alef, with or without its hamza
  ],
  inLowerCase: [
    // What cannot be seen: soft hyphens, joiners, direction marks and variation selectors.
    ["[\\u00ad\\u200b-\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069\\ufe0e\\ufe0f\\ufeff]", ""],
    ["ß", "ss"],
    ["æ", "ae"],
    ["œ", "oe"],
    ["þ", "th"],
  ],
  /** Last, each character on the left becomes the one in its place on the right. */
  swapped: [
    ["øłđðħıς", "olddhiσ"],
    ["‐–—−\u05be⁄", "-----/"],
    ["‘’ʼʻ׳“”„״", `'''''""""`],
    ["\u06cc\u06a9\u0671", "\u064a\u0643\u0627"], // Persian's yeh and kaf, and the joining alef
    // Arabic, Persian, Devanagari, Bengali and Thai digits
    [[..."\u0660\u06f0\u0966\u09e6\u0e50"].map((zero) => run(zero, 10)).join(""), run("0", 10).repeat(5)],
    [run("ァ", 86), run("ぁ", 86)], // Katakana and hiragana
  ],
} as const;

export type SpellingSteps = readonly (readonly [pattern: string, replacement: string])[];

const compile = (replacements: SpellingSteps): ((text: string) => string) => {
  const patterns = replacements.map(([pattern, by]) => [new RegExp(pattern, "gu"), by] as const);
  return (text) => patterns.reduce((result, [pattern, by]) => result.replace(pattern, by), text);
};
const before = compile(spellingRule.beforeDecomposing);
const during = compile(spellingRule.whileDecomposed);
const after = compile(spellingRule.inLowerCase);
const swaps = new Map(
  spellingRule.swapped.flatMap(([from, to]) => [...from].map((char, at) => [char, to[at]])),
);

/** @example foldSpelling("Straße Café") === "strasse cafe" */
export function foldSpelling(text: string): string {
  // All the steps are slow on thousands of rows, and ASCII needs only these two.
  if (/^\p{ASCII}*$/u.test(text)) return text.toLowerCase().replace(/[\t-\r ]+/g, " ");
  const lowerCase = during(before(text).normalize("NFKD")).normalize().toUpperCase().toLowerCase();
  const swapped = Array.from(after(lowerCase), (char) => swaps.get(char) ?? char).join("");
  return swapped.replace(/[\t-\r ]+/g, " ");
}

const quote = '"“”„«»「」『』';
const term = new RegExp(`[${quote}]([^${quote}]+)[${quote}]|[${quote}]?(\\S+)`, "g");

/** A query's words, and its phrases in quotes. One that has nothing left once folded is left out. */
export function splitSearchTerms(query: string): string[] {
  const terms = Array.from(query.matchAll(term), ([whole, phrase, word]) => phrase?.trim() || word || whole);
  return [...new Set(terms)].filter((text) => foldSpelling(text).trim());
}

/** A query for names, without the `@` or `#` that is shown before one and is no part of it. */
export const withoutSigns = (query = ""): string => query.replace(/(^|\s)[@＠#＃](?=\S)/g, "$1");
