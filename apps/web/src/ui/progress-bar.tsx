import type { ReactNode } from "react";

/** `progress` goes from 0 to 1. */
export function ProgressBar({ label, progress }: { label: string; progress: number }): ReactNode {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.round(progress * 100)}
      className="my-1.5 h-1 rounded-full bg-line-strong"
    >
      <div
        className="h-full rounded-full bg-accent transition-[width]"
        style={{ width: `${progress * 100}%` }}
      />
    </div>
  );
}
