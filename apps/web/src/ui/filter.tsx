import { foldSpelling, splitSearchTerms } from "@repo/models";
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { formatName } from "./format.ts";

type Values = (string | number | boolean | null | undefined)[];

/**
 * Returns a test of whether some values have each word of the query, by the rule of the API's search. Dropping the
 * accents of thousands of rows is slow, so keep `cache` from one keystroke to the next.
 */
export function searchFor(query: string, cache = new Map<string, string>()): (values: Values) => boolean {
  const terms = splitSearchTerms(query).map(foldSpelling);
  return (values) => {
    if (terms.length === 0) return true;
    const written = values.join(" ");
    const text = cache.get(written) ?? foldSpelling(written);
    cache.set(written, text);
    return terms.every((term) => text.includes(term));
  };
}

type Props = {
  label: string;
  options: readonly string[];
  /** Gets `""` for all of them. */
  onChange(option: string): void;
};

export function FilterSelect({ label, options, onChange }: Props): ReactNode {
  return (
    <div className="relative min-w-0 sm:max-w-[45%]">
      <select
        aria-label={`Filter by ${label.toLowerCase()}`}
        onChange={(event) => onChange(event.target.value)}
        className="h-10 w-full appearance-none truncate rounded-lg border border-line-strong bg-surface pr-9 pl-3 text-base -outline-offset-1 md:text-sm"
      >
        <option value="">{label}: all</option>
        {options.map((option) => (
          <option key={option} value={option}>
            {formatName(option)}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute top-3 right-3 size-4 text-muted" />
    </div>
  );
}
