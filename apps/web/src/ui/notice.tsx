import { Info } from "lucide-react";
import type { ReactNode } from "react";

/** Something that happened while the user was busy, and that they should know before they go on. */
export function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <div
      role="status"
      className="flex gap-2 rounded-lg bg-warning-soft px-3 py-2 text-[13px] text-warning-ink"
    >
      <Info className="mt-0.5 size-4 shrink-0" />
      <div className="wrap-anywhere min-w-0 flex-1">{children}</div>
    </div>
  );
}
