import type { BoardTask } from "@repo/models";
import type { ReactNode } from "react";
import { ChildList, type RowProps, RowStatus, type SectionProps, useT } from "#kit";
import { formatName } from "#ui/format.ts";
import { BoardTasksStore } from "./board-tasks-store.ts";

export function ProjectTasks({ parentId }: SectionProps): ReactNode {
  return <ChildList store={BoardTasksStore} parentId={parentId} Row={TaskRow} />;
}

function TaskRow({ row }: RowProps<BoardTask>): ReactNode {
  const t = useT();
  return (
    <li className="flex items-center gap-3 px-4 py-3">
      <span className="wrap-anywhere flex-1 font-medium">
        <bdi>{row.title}</bdi>
      </span>
      <RowStatus store={BoardTasksStore} id={row.id} />
      <span className="shrink-0 text-[13px] text-muted">
        {row.isArchived ? t("Archived") : t(formatName(row.status))}
      </span>
    </li>
  );
}
