import { clsx } from "clsx";
import type { ReactNode } from "react";
import { formatCount } from "./format.ts";

/** `label` completes the number for screen readers: "3 unread". */
export function CountBadge(props: { count: number; label: string; className?: string }): ReactNode {
  if (props.count === 0) return null;
  return (
    <span
      className={clsx(
        "inline-flex h-[18px] min-w-[18px] shrink-0 items-center justify-center rounded-full bg-accent px-1.5 font-semibold text-[11px] text-white tabular-nums",
        props.className,
      )}
    >
      {formatCount(props.count)}
      <span className="sr-only"> {props.label}</span>
    </span>
  );
}
