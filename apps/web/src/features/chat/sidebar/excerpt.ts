import { foldSpelling, splitSearchTerms } from "@repo/models";

const segmenter = new Intl.Segmenter();
const charactersBefore = 24;

/** Splits a text around the first word or phrase of `query` in it, starting close enough for that to be seen. */
export function excerptOf(text: string, query: string): { before: string; match: string; after: string } {
  // Folding changes lengths, so each folded letter remembers which character it came from.
  const characters = Array.from(segmenter.segment(text.replace(/\s+/g, " ")), ({ segment }) => segment);
  const folded = characters.map(foldSpelling);
  const origins = folded.flatMap((letters, index) => Array<number>(letters.length).fill(index));
  const searched = folded.join("");

  const [first] = splitSearchTerms(query)
    .map(foldSpelling)
    .map((term) => ({ at: searched.indexOf(term), length: term.length }))
    .filter(({ at }) => at >= 0)
    .sort((one, other) => one.at - other.at);
  if (!first) return { before: "", match: "", after: text };

  const start = origins[first.at] ?? 0;
  const end = (origins[first.at + first.length - 1] ?? 0) + 1;
  const lead = characters.slice(Math.max(0, start - charactersBefore), start).join("");
  return {
    before: start > charactersBefore ? `…${lead}` : lead,
    match: characters.slice(start, end).join(""),
    after: characters.slice(end).join(""),
  };
}
