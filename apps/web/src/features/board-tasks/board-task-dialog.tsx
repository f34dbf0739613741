import { type BoardTask, boardTaskStatusOptions } from "@repo/models";
import type { ReactNode } from "react";
import { FilesField, MemberField, RefField, RowDialog, type RowDialogProps, useT } from "#kit";
import { Field, SelectField, TextAreaField } from "#ui/field.tsx";
import { formatName } from "#ui/format.ts";
import { BoardProjectsStore } from "../board-projects/board-projects-store.ts";
import { BoardTasksStore } from "./board-tasks-store.ts";
import { byPosition, positionAt } from "./order.ts";

export function BoardTaskDialog(props: RowDialogProps<BoardTask>): ReactNode {
  const t = useT();
  const findBy = BoardTasksStore.useSelect((state) => state.findBy);

  /** A task that is new to its column goes to the top. */
  function place({ status }: Partial<BoardTask>, before?: Partial<BoardTask>): { position?: string } {
    if (status === before?.status) return {};
    return { position: positionAt(findBy("status", status).toSorted(byPosition), 0) };
  }

  return (
    <RowDialog store={BoardTasksStore} noun={t("task")} addValues={place} {...props}>
      {(task) => (
        <>
          <Field name="title" label={t("Title")} autoComplete="off" defaultValue={task.title} />
          <TextAreaField name="notes" label={t("Notes")} defaultValue={task.notes ?? ""} />
          <div className="flex flex-wrap gap-3 *:min-w-0 *:flex-[1_9rem]">
            <SelectField name="status" label={t("Status")} defaultValue={task.status}>
              {boardTaskStatusOptions.map((option) => (
                <option key={option} value={option}>
                  {t(formatName(option))}
                </option>
              ))}
            </SelectField>
            <Field name="dueOn" label={t("Due on")} type="date" defaultValue={task.dueOn ?? ""} />
          </div>
          <div className="flex flex-wrap gap-3 *:min-w-0 *:flex-[1_10rem]">
            <MemberField name="assigneeId" label={t("Assignee")} defaultValue={task.assigneeId} />
            <RefField
              name="projectId"
              label={t("Project")}
              store={BoardProjectsStore}
              defaultValue={task.projectId}
            />
          </div>
          <FilesField
            name="attachments"
            label={t("Attachments")}
            store={BoardTasksStore}
            defaultValue={task.attachments}
          />
        </>
      )}
    </RowDialog>
  );
}
