import type { ReactNode } from "react";

type Detail = { label: string; value: ReactNode };

/**
 * A line of labelled values, which wraps. One that is `null` is left out. Translated labels need the array, since two
 * of them may be the same word.
 *
 * @example <Details values={[{ label: t("Weight"), value: formatNumber(weight) }]} />
 */
export function Details({ values }: { values: Detail[] | Record<string, ReactNode> }): ReactNode {
  const all = Array.isArray(values)
    ? values
    : Object.entries(values).map(([label, value]) => ({ label, value }));
  const given = all.map((detail, key) => ({ ...detail, key })).filter(({ value }) => value !== null);
  return (
    given.length > 0 && (
      <dl className="flex flex-wrap gap-1.5 text-xs">
        {given.map(({ key, label, value }) => (
          <div key={key} className="flex max-w-full gap-1.5 rounded-md bg-subtle px-2 py-1">
            <dt className="shrink-0 text-muted">{label}</dt>
            <dd dir="auto" className="wrap-anywhere font-medium">
              {value}
            </dd>
          </div>
        ))}
      </dl>
    )
  );
}
