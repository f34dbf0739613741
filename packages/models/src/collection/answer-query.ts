import { foldSpelling, splitSearchTerms } from "../search-rule.ts";
import { hasValues } from "./device.ts";
import { type CollectionQuestion, isTextField, sortedPartOf } from "./query.ts";
import type { Collection, CollectionRowBase as Row } from "./types.ts";

// The query in JavaScript, for the rows on a device and in the mocks. A property test holds it equal to the SQL.

export type RowMatcher = { matches(row: Row): boolean; compare(a: Row, b: Row): number };

/** Folding thousands of texts is too slow to repeat at each keystroke, and a row keeps its object until it changes. */
const spellings = new WeakMap<Row, Map<string, string>>();

function spell(row: Row, purpose: string, work: () => string): string {
  const known = spellings.get(row) ?? new Map<string, string>();
  const spelling = known.get(purpose) ?? work();
  spellings.set(row, known.set(purpose, spelling));
  return spelling;
}

/** Postgres goes by code points, and JavaScript by UTF-16, in which emoji come before the last few letters. */
const byCodePoint = (text: string): string => text.replace(/[\ue000-\uffff]/g, "\ud7ff$&");

const inOrder = <Value>(a: Value, b: Value): number => (a < b ? -1 : Number(a > b));

export function matcherOf(
  { query, fields }: Collection,
  { where, q, sortKey, isDescending }: CollectionQuestion,
): RowMatcher {
  const terms = splitSearchTerms(q).map(foldSpelling);
  const sortsText = isTextField(fields[sortKey]);

  function hasTerms(row: Row): boolean {
    const text = spell(row, "", () =>
      foldSpelling(query.search.map((key) => Reflect.get(row, key) ?? "").join("\u0001")),
    );
    return terms.every((term) => text.includes(term));
  }

  function sortValueOf(row: Row): unknown {
    const value = Reflect.get(row, sortKey) ?? null;
    if (!sortsText || value === null) return value;
    return spell(row, sortKey, () => byCodePoint(foldSpelling(sortedPartOf(value))));
  }

  return {
    matches: (row) => hasValues(row, where) && (terms.length === 0 || hasTerms(row)),
    compare(a, b) {
      const [first, second] = [sortValueOf(a), sortValueOf(b)];
      if ((first === null) !== (second === null)) return first === null ? 1 : -1;
      return (inOrder(first, second) || inOrder(a.id, b.id)) * (isDescending ? -1 : 1);
    },
  };
}
