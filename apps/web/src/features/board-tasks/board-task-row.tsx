import type { BoardTask } from "@repo/models";
import { Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { RowProps } from "../../collections/collection-list.tsx";
import { RowStatus } from "../../collections/row-status.tsx";
import { IconButton } from "../../ui/button.tsx";
import { ConfirmDialog } from "../../ui/confirm-dialog.tsx";
import { Details } from "../../ui/details.tsx";
import { formatDate, formatName } from "../../ui/format.ts";
import { BoardTasksStore } from "./board-tasks-store.ts";

export function BoardTaskRow({ row, onEdit }: RowProps<BoardTask>): ReactNode {
  const { remove } = BoardTasksStore.useRead();
  const can = BoardTasksStore.useSelect((state) => state.can);
  const [isDeleting, setIsDeleting] = useState(false);
  const title = row.title;

  return (
    <li className="flex items-center gap-1 py-3.5 pr-3 pl-5">
      <div className="mr-2 flex min-w-0 flex-1 flex-col gap-1.5">
        <div className="flex flex-wrap items-center gap-x-3">
          <h2 dir="auto" className="wrap-anywhere font-semibold text-[15px]">
            {title}
          </h2>
          <RowStatus store={BoardTasksStore} id={row.id} />
        </div>
        <p dir="auto" className="wrap-anywhere line-clamp-3 whitespace-pre-line text-muted empty:hidden">
          {row.notes}
        </p>
        <Details
          values={{
            Status: formatName(row.status),
            "Due on": row.dueOn === null ? null : formatDate(row.dueOn),
          }}
        />
      </div>
      {can.update && <IconButton label={`Edit ${title}`} icon={Pencil} onClick={() => onEdit(row)} />}
      {can.remove && (
        <IconButton label={`Delete ${title}`} icon={Trash2} onClick={() => setIsDeleting(true)} />
      )}
      {isDeleting && (
        <ConfirmDialog
          title={`Delete ${title}?`}
          description="This cannot be undone."
          confirmLabel="Delete"
          onConfirm={async () => remove(row.id)}
          onClose={() => setIsDeleting(false)}
        />
      )}
    </li>
  );
}
