import { foldSpelling, splitSearchTerms } from "@repo/models";
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { formatName } from "./format.ts";

/** Whether the values have each word of the query, by the rule of the API's search. */
export function hasWords(values: (string | number | boolean | null)[], query: string): boolean {
  if (query.trim() === "") return true;
  const text = foldSpelling(values.join(" "));
  return splitSearchTerms(query).every((term) => text.includes(foldSpelling(term)));
}

type Props = {
  label: string;
  options: readonly string[];
  /** Gets `""` for all of them. */
  onChange(option: string): void;
};

export function FilterSelect({ label, options, onChange }: Props): ReactNode {
  return (
    <div className="relative max-w-[45%]">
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
