import type { BoardTask } from "@repo/models";
import { Archive, ArchiveRestore } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { BoardTasksStore } from "./board-tasks-store.ts";

export function ArchiveButton({ task: { id, title, isArchived } }: { task: BoardTask }): ReactNode {
  const t = useT();
  const { update } = BoardTasksStore.useRead();
  const canUpdate = BoardTasksStore.useSelect(({ can }) => can.update);

  return (
    canUpdate && (
      <Button
        variant="secondary"
        size="small"
        icon={isArchived ? ArchiveRestore : Archive}
        aria-label={isArchived ? t("Restore {title}", { title }) : t("Archive {title}", { title })}
        onClick={() => update(id, { isArchived: !isArchived })}
      >
        {isArchived ? t("Restore") : t("Archive", { $context: "verb" })}
      </Button>
    )
  );
}
