import { type Translate, wordingOf } from "@repo/models/language";
import { CircleAlert } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useT } from "../language/use-t.tsx";
import { ToastStore } from "../ui/toast-store.ts";
import { CollectionsStore } from "./collections-store.ts";
import type { ProblemsDialog } from "./problems/problems-dialog.tsx";
import { reasonOf } from "./problems/reason.ts";

const loadDialog = (): Promise<{ ProblemsDialog: typeof ProblemsDialog }> =>
  import("./problems/problems-dialog.tsx");

/** On every page, since a change may be refused long after it was made, or for a team that is lost. */
export function RefusedBanner(): ReactNode {
  const t = useT();
  const summary = CollectionsStore.useSelect(({ problems, uploads }) => {
    const failures = uploads.flatMap(({ failure }) => failure ?? []);
    const reason = problems[0] ? reasonOf(t, problems[0]) : failures[0] && wordingOf(t, failures[0]).message;
    return reason !== undefined && `${countUnsaved(t, problems.length, failures.length)} ${reason}`;
  });
  return summary && <Banner summary={summary} />;
}

function countUnsaved(t: Translate, changes: number, files: number): string {
  if (files === 0)
    return t("{changes, plural, one {A change was not saved.} other {# changes were not saved.}}", {
      changes,
    });
  if (changes === 0)
    return t("{files, plural, one {A file was not saved.} other {# files were not saved.}}", { files });
  return t(
    "{changes, plural, one {A change} other {# changes}} and {files, plural, one {a file} other {# files}} were not saved.",
    { changes, files },
  );
}

function Banner({ summary }: { summary: string }): ReactNode {
  const t = useT();
  const { showError } = ToastStore.useRead();
  const [open, setOpen] = useState<{ ProblemsDialog: typeof ProblemsDialog }>();
  // Few visits need it. But a refusal has just arrived, and the network may be gone by the time of the click.
  useEffect(() => void loadDialog().catch(() => {}), []);

  return (
    <>
      <aside
        aria-label={t("Refused changes")}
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
          {t("Review")}
        </button>
      </aside>
      {open && <open.ProblemsDialog onClose={() => setOpen(undefined)} />}
    </>
  );
}
