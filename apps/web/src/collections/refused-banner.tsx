import { CircleAlert } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { formatNumber } from "../ui/format.ts";
import { ToastStore } from "../ui/toast-store.ts";
import { CollectionsStore } from "./collections-store.ts";
import type { ProblemsDialog } from "./problems/problems-dialog.tsx";
import { reasonOf } from "./problems/reason.ts";

const loadDialog = (): Promise<{ ProblemsDialog: typeof ProblemsDialog }> =>
  import("./problems/problems-dialog.tsx");

/** On every page, since a change may be refused long after it was made, or for a team that is lost. */
export function RefusedBanner(): ReactNode {
  const summary = CollectionsStore.useSelect(({ problems, uploads }) => {
    const refused = uploads.filter(({ failure }) => failure);
    const counts = [count(problems.length, "change"), count(refused.length, "file")].filter(Boolean);
    const verb = problems.length + refused.length === 1 ? "was" : "were";
    const reason = problems[0] ? reasonOf(problems[0]) : refused[0]?.failure?.message;
    return counts.length > 0 && `${counts.join(" and ").replace(/^a/, "A")} ${verb} not saved. ${reason}`;
  });
  return summary && <Banner summary={summary} />;
}

const count = (many: number, one: string): string =>
  many > 1 ? `${formatNumber(many)} ${one}s` : many === 1 ? `a ${one}` : "";

function Banner({ summary }: { summary: string }): ReactNode {
  const { showError } = ToastStore.useRead();
  const [open, setOpen] = useState<{ ProblemsDialog: typeof ProblemsDialog }>();
  // Few visits need it. But a refusal has just arrived, and the network may be gone by the time of the click.
  useEffect(() => void loadDialog().catch(() => {}), []);

  return (
    <>
      <aside
        aria-label="Refused changes"
        className="flex items-center justify-center gap-2 bg-danger-soft px-4 py-2 text-[13px] text-danger-ink"
      >
        <CircleAlert className="size-4 shrink-0" />
        <p role="alert" className="line-clamp-2">
          {summary}
        </p>
        <button
          type="button"
          onClick={() => loadDialog().then(setOpen, showError)}
          className="ms-1 rounded font-semibold underline underline-offset-2"
        >
          Review
        </button>
      </aside>
      {open && <open.ProblemsDialog onClose={() => setOpen(undefined)} />}
    </>
  );
}
