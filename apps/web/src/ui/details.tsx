import type { ReactNode } from "react";

/** A line of labelled values, which wraps. One that is `null` is left out. */
export function Details({ values }: { values: Record<string, ReactNode> }): ReactNode {
  const given = Object.entries(values).filter(([, value]) => value !== null);
  return (
    given.length > 0 && (
      <dl className="flex flex-wrap gap-1.5 text-xs">
        {given.map(([label, value]) => (
          <div key={label} className="flex max-w-full gap-1.5 rounded-md bg-subtle px-2 py-1">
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
