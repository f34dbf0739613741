import type { CollectionState } from "@repo/client/collections";
import { wordingOf } from "@repo/models/language";
import type { Readable } from "@repo/provider";
import { CircleAlert, CloudUpload } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";

type Props = {
  store: Pick<Readable<Pick<CollectionState, "pendingIds" | "refused">>, "useSelect">;
  id: string;
};

const badgeClass =
  "inline-flex min-w-0 items-center gap-1 font-normal text-xs [&_svg]:size-3.5 [&_svg]:shrink-0";

/** Says that a row has a change on its way, or one that was refused. */
export function RowStatus({ store, id }: Props): ReactNode {
  const t = useT();
  const isPending = store.useSelect(({ pendingIds }) => pendingIds.has(id));
  const failure = store.useSelect(({ refused }) => refused.findLast(({ rowId }) => rowId === id)?.failure);

  if (isPending) {
    // It fades in late, so that a change which is saved at once makes no flash.
    return (
      <span className={`${badgeClass} text-muted starting:opacity-0 transition-opacity delay-500`}>
        <CloudUpload /> <span className="truncate">{t("Not saved yet")}</span>
      </span>
    );
  }
  return (
    failure && (
      <span title={wordingOf(t, failure).message} className={`${badgeClass} text-danger-ink`}>
        <CircleAlert /> <span className="truncate">{t("Change refused")}</span>
      </span>
    )
  );
}
