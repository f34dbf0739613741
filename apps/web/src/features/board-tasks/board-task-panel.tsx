import type { BoardTask } from "@repo/models";
import type { ReactNode } from "react";
import { FileList, MemberName, RowName, RowPanel, useT } from "#kit";
import { Details } from "#ui/details.tsx";
import { formatDate, formatName, formatNumber } from "#ui/format.ts";
import { TaskComments } from "../board-comments/index.ts";
import { BoardProjectsStore } from "../board-projects/board-projects-store.ts";
import { ArchiveButton } from "./archive-button.tsx";
import { BoardTasksStore } from "./board-tasks-store.ts";

export function BoardTaskPanel({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const t = useT();

  function describeStatus(task: BoardTask): string {
    const status = t(formatName(task.status));
    return task.isArchived ? t("{status}, archived", { status }) : status;
  }

  return (
    <RowPanel
      store={BoardTasksStore}
      id={id}
      onClose={onClose}
      actions={(task) => <ArchiveButton task={task} />}
    >
      {(task) => (
        <>
          <Details
            values={[
              { label: t("Status"), value: describeStatus(task) },
              {
                label: t("Project"),
                value: task.projectId && <RowName store={BoardProjectsStore} id={task.projectId} />,
              },
              { label: t("Assignee"), value: task.assigneeId && <MemberName id={task.assigneeId} /> },
              { label: t("Due"), value: task.dueOn && formatDate(task.dueOn) },
              { label: t("Votes"), value: formatNumber(task.votes) },
            ]}
          />
          <p dir="auto" className="wrap-anywhere whitespace-pre-wrap empty:hidden">
            {task.notes}
          </p>
          <FileList store={BoardTasksStore} files={task.attachments} />
          <TaskComments taskId={id} />
        </>
      )}
    </RowPanel>
  );
}
