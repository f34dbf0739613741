import type { BoardTask } from "@repo/models";
import { Archive, ArchiveRestore } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "#ui/button.tsx";
import { BoardTasksStore } from "./board-tasks-store.ts";

export function ArchiveButton({ task: { id, title, isArchived } }: { task: BoardTask }): ReactNode {
  const { update } = BoardTasksStore.useRead();
  const canUpdate = BoardTasksStore.useSelect(({ can }) => can.update);
  const verb = isArchived ? "Restore" : "Archive";

  return (
    canUpdate && (
      <Button
        variant="secondary"
        size="small"
        icon={isArchived ? ArchiveRestore : Archive}
        aria-label={`${verb} ${title}`}
        onClick={() => update(id, { isArchived: !isArchived })}
      >
        {verb}
      </Button>
    )
  );
}
