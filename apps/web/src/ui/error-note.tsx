import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";

/** On a phone, the top of a form may be out of sight when its button is pressed. */
function reveal(note: HTMLElement | null): void {
  note?.scrollIntoView({ block: "nearest" });
}

/** Why a form or a dialog was refused. */
export function ErrorNote({ children }: { children: ReactNode }): ReactNode {
  return (
    <p
      ref={reveal}
      role="alert"
      className="flex scroll-my-20 gap-2 whitespace-pre-line rounded-lg bg-danger-soft p-3 text-danger-ink"
    >
      <CircleAlert className="mt-0.5 size-4 shrink-0" />
      {children}
    </p>
  );
}
