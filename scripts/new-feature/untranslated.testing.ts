/** Words between two tags, in a prop that people read, or as a value that is shown. */
const PLAIN_TEXT = [
  /(?<=[\w"}/]>)\s*[A-Za-z][^<>{}=;]*(?=<\/|\{)/g,
  /\b(?:aria-label|label|title|\w+Title|description|hint|placeholder|alt|noun)(?:=\{?|: )["`].*/g,
  /(?<!\bt\(|\bmsg\()"[A-Z][^"\n]*"/g,
  /(?<!\bt\()\b(?:labels\.\w+|formatName\()/g,
];

/** The text in a generator's pages that would stay English in every language. */
export function findUntranslated(added: Map<string, string>): string[] {
  return [...added]
    .filter(([file]) => file.startsWith("apps/web/") && !file.includes(".test."))
    .flatMap(([, code]) => PLAIN_TEXT.flatMap((pattern) => code.match(pattern) ?? []));
}
