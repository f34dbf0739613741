const characters = new Intl.Segmenter();
const charactersBefore = 24;

/** Splits a text around the first match of `query`, starting close enough for the match to be seen. */
export function excerptOf(text: string, query: string): { before: string; match: string; after: string } {
  const found = new RegExp(query.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "iu").exec(text);
  if (!found) return { before: "", match: "", after: text };

  const lead = [...characters.segment(text.slice(0, found.index))].map(({ segment }) => segment);
  return {
    before: (lead.length > charactersBefore ? "…" : "") + lead.slice(-charactersBefore).join(""),
    match: found[0],
    after: text.slice(found.index + found[0].length),
  };
}
