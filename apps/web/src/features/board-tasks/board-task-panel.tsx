import type { ReactNode } from "react";
import { FileList, MemberName, RowName, RowPanel } from "#kit";
import { Details } from "#ui/details.tsx";
import { formatDate, formatName, formatNumber } from "#ui/format.ts";
import { TaskComments } from "../board-comments/index.ts";
import { BoardProjectsStore } from "../board-projects/board-projects-store.ts";
import { ArchiveButton } from "./archive-button.tsx";
import { BoardTasksStore } from "./board-tasks-store.ts";

export function BoardTaskPanel({ id, onClose }: { id: string; onClose(): void }): ReactNode {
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
            values={{
              Status: `${formatName(task.status)}${task.isArchived ? ", archived" : ""}`,
              Project: task.projectId && <RowName store={BoardProjectsStore} id={task.projectId} />,
              Assignee: task.assigneeId && <MemberName id={task.assigneeId} />,
              Due: task.dueOn && formatDate(task.dueOn),
              Votes: formatNumber(task.votes),
            }}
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
