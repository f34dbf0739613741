import type { BoardTask } from "@repo/models";
import { Archive } from "lucide-react";
import type { ReactNode } from "react";
import {
  MemberName,
  QueryBar,
  QueryList,
  RowName,
  type RowProps,
  RowStatus,
  useAddressQuery,
  useT,
} from "#kit";
import { Details } from "#ui/details.tsx";
import { formatName } from "#ui/format.ts";
import { EmptyState } from "#ui/states.tsx";
import { BoardProjectsStore } from "../board-projects/board-projects-store.ts";
import { ArchiveButton } from "./archive-button.tsx";
import { BoardTasksStore } from "./board-tasks-store.ts";

/** The archive, or a board with more tasks than a device holds. The server searches either. */
export function TaskList({
  isArchived,
  onOpen,
}: {
  isArchived: boolean;
  onOpen(id: string): void;
}): ReactNode {
  const t = useT();
  const [query, changeQuery] = useAddressQuery(BoardTasksStore);
  const hint = isArchived
    ? t("Open a task on the board to archive it.")
    : t("They show here as they are added.");

  return (
    <>
      <QueryBar
        store={BoardTasksStore}
        noun={t("tasks")}
        filters={["projectId", "assigneeId"]}
        query={query}
        onChange={changeQuery}
      />
      <QueryList
        store={BoardTasksStore}
        query={query}
        within={{ isArchived }}
        Row={TaskRow}
        onOpen={onOpen}
        empty={<EmptyState icon={Archive} title={t("No tasks here")} description={hint} />}
      />
    </>
  );
}

function TaskRow({ row, onOpen }: RowProps<BoardTask>): ReactNode {
  const t = useT();
  return (
    <li className="flex items-start gap-3 px-5 py-4">
      <div className="flex min-w-0 flex-1 flex-col gap-2">
        <h2 dir="auto" className="wrap-anywhere flex w-fit flex-wrap gap-x-3 font-semibold text-[15px]">
          <button
            type="button"
            className="rounded text-start hover:text-accent-ink hover:underline"
            onClick={() => onOpen?.(row.id)}
          >
            {row.title}
          </button>
          <RowStatus store={BoardTasksStore} id={row.id} />
        </h2>
        <Details
          values={[
            { label: t("Status"), value: t(formatName(row.status)) },
            {
              label: t("Project"),
              value: row.projectId && <RowName store={BoardProjectsStore} id={row.projectId} />,
            },
            { label: t("Assignee"), value: row.assigneeId && <MemberName id={row.assigneeId} /> },
          ]}
        />
      </div>
      <ArchiveButton task={row} />
    </li>
  );
}
