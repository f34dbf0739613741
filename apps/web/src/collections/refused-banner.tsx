import type { QueuedChange } from "@repo/client/collections";
import { CircleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "../ui/button.tsx";
import { describeRefusal } from "../ui/describe-error.ts";
import { Dialog } from "../ui/dialog.tsx";
import { formatName, formatNumber } from "../ui/format.ts";
import { CollectionsStore } from "./collections-store.ts";

/** On every page, since a change may be refused long after it was made, or for a team that is lost. */
export function RefusedBanner(): ReactNode {
  const refused = CollectionsStore.useSelect(({ queue }) => queue.filter((change) => change.failure));
  return refused.length > 0 && <Banner refused={refused} />;
}

function Banner({ refused }: { refused: QueuedChange[] }): ReactNode {
  const { discard } = CollectionsStore.useRead();
  const [isOpen, setIsOpen] = useState(false);
  const isOne = refused.length === 1;

  function discardAll(): void {
    for (const { mutationId } of refused) discard(mutationId);
  }

  return (
    <aside
      aria-label="Refused changes"
      className="flex items-center justify-center gap-2 bg-danger-soft px-4 py-2 text-[13px] text-danger-ink"
    >
      <CircleAlert className="size-4 shrink-0" />
      <p role="alert" className="line-clamp-2">
        {isOne ? "A change was" : `${formatNumber(refused.length)} changes were`} not saved.{" "}
        {/* The first, since later changes may have failed only for want of it. */}
        {refused[0]?.failure && describeRefusal(refused[0].failure)}
      </p>
      <button
        type="button"
        onClick={() => setIsOpen(true)}
        className="ml-1 rounded font-semibold underline underline-offset-2"
      >
        Review
      </button>
      {isOpen && (
        <Dialog
          title="Not saved"
          description="These stay here until you discard them."
          onClose={() => setIsOpen(false)}
        >
          <ul className="flex flex-col gap-3 text-sm">
            {refused.map((change) => (
              <RefusedChange key={change.mutationId} change={change} />
            ))}
          </ul>
          {!isOne && (
            <Button variant="secondary" className="self-end" onClick={discardAll}>
              Discard all
            </Button>
          )}
        </Dialog>
      )}
    </aside>
  );
}

const verbs = { create: "add", update: "edit", delete: "delete" };

function describeValue(value: unknown): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** It shows what was typed, so that it can be copied. */
function RefusedChange({ change }: { change: QueuedChange }): ReactNode {
  const { retry, discard } = CollectionsStore.useRead();
  const { mutationId, collection, type, namedChange = verbs[type], values, failure } = change;
  const shown = Object.entries(values).filter(([, value]) => type !== "create" || value !== null);

  return (
    <li className="flex flex-col gap-2 rounded-xl border p-3">
      <h3 className="font-semibold">
        {formatName(collection)}: {formatName(namedChange).toLowerCase()}
      </h3>
      <p className="text-danger-ink">{failure && describeRefusal(failure)}</p>
      {shown.length > 0 && (
        <dl className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-1 text-[13px]">
          {shown.map(([name, value]) => (
            <div key={name} className="contents">
              <dt className="text-muted">{formatName(name)}</dt>
              <dd dir="auto" className="wrap-anywhere whitespace-pre-wrap">
                {describeValue(value)}
              </dd>
            </div>
          ))}
        </dl>
      )}
      <div className="flex justify-end gap-2">
        <Button variant="secondary" size="small" onClick={() => discard(mutationId)}>
          Discard
        </Button>
        <Button size="small" onClick={() => retry(mutationId)}>
          Try again
        </Button>
      </div>
    </li>
  );
}
