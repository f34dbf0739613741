import { foldSpelling, splitSearchTerms } from "@repo/models";
import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";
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
  /** Those of a collection's enum are translated with it. Mark any other with `msg`, as it should read. */
  options: readonly string[];
  /** Gets `""` for all of them. */
  onChange(option: string): void;
};

export function FilterSelect({ label, options, onChange }: Props): ReactNode {
  const t = useT();
  return (
    <BarSelect
      label={t("Filter by {field}", { field: label.toLocaleLowerCase(t.locale) })}
      options={[
        { value: "", name: t("{field}: all", { field: label }) },
        ...options.map((value) => ({ value, name: t(formatName(value)) })),
      ]}
      onChange={onChange}
      className="sm:max-w-[45%]"
    />
  );
}

export type Option = { value: string; name: string };

export const barControlClass =
  "h-10 w-full truncate rounded-lg border border-line-strong bg-surface ps-3 text-base -outline-offset-1 md:text-sm";

type SelectProps = {
  label: string;
  options: Option[];
  value?: string;
  onChange(value: string): void;
  className?: string;
};

/** A select above a list. It shows no label, so its options must say what it is. */
export function BarSelect({ label, options, value, onChange, className }: SelectProps): ReactNode {
  return (
    <div className={clsx("relative min-w-0", className)}>
      <select
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        className={clsx(barControlClass, "appearance-none pe-9")}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.name}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute top-3 inset-e-3 size-4 text-muted" />
    </div>
  );
}
