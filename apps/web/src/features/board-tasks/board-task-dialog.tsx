import { type BoardTask, boardTaskStatusOptions } from "@repo/models";
import type { ReactNode } from "react";
import { FilesField, MemberField, RefField, RowDialog, type RowDialogProps } from "#kit";
import { Field, SelectField, TextAreaField } from "#ui/field.tsx";
import { formatName } from "#ui/format.ts";
import { BoardProjectsStore } from "../board-projects/board-projects-store.ts";
import { BoardTasksStore } from "./board-tasks-store.ts";
import { byPosition, positionAt } from "./order.ts";

export function BoardTaskDialog(props: RowDialogProps<BoardTask>): ReactNode {
  const findBy = BoardTasksStore.useSelect((state) => state.findBy);

  /** A task that is new to its column goes to the top. */
  function place({ status }: Partial<BoardTask>, before?: Partial<BoardTask>): { position?: string } {
    if (status === before?.status) return {};
    return { position: positionAt(findBy("status", status).toSorted(byPosition), 0) };
  }

  return (
    <RowDialog store={BoardTasksStore} noun="task" addValues={place} {...props}>
      {(task) => (
        <>
          <Field name="title" label="Title" autoComplete="off" defaultValue={task.title} />
          <TextAreaField name="notes" label="Notes" defaultValue={task.notes ?? ""} />
          <div className="flex flex-wrap gap-3 *:min-w-0 *:flex-[1_9rem]">
            <SelectField name="status" label="Status" defaultValue={task.status}>
              {boardTaskStatusOptions.map((option) => (
                <option key={option} value={option}>
                  {formatName(option)}
                </option>
              ))}
            </SelectField>
            <Field name="dueOn" label="Due on" type="date" defaultValue={task.dueOn ?? ""} />
          </div>
          <div className="flex flex-wrap gap-3 *:min-w-0 *:flex-[1_10rem]">
            <MemberField name="assigneeId" label="Assignee" defaultValue={task.assigneeId} />
            <RefField
              name="projectId"
              label="Project"
              store={BoardProjectsStore}
              defaultValue={task.projectId}
            />
          </div>
          <FilesField
            name="attachments"
            label="Attachments"
            store={BoardTasksStore}
            defaultValue={task.attachments}
          />
        </>
      )}
    </RowDialog>
  );
}
