import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";

/** Why a form or a dialog was refused. */
export function ErrorNote({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="alert" className="flex gap-2 whitespace-pre-line rounded-lg bg-danger-soft p-3 text-danger-ink">
      <CircleAlert className="mt-0.5 size-4 shrink-0" />
      {children}
    </p>
  );
}
