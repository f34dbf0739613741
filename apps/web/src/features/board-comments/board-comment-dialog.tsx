import type { BoardComment } from "@repo/models";
import type { ReactNode } from "react";
import { RefField, RowDialog, type RowDialogProps, useT } from "#kit";
import { TextAreaField } from "#ui/field.tsx";
import { BoardTasksStore } from "../board-tasks/board-tasks-store.ts";
import { BoardCommentsStore } from "./board-comments-store.ts";

export function BoardCommentDialog(props: RowDialogProps<BoardComment>): ReactNode {
  const t = useT();
  return (
    <RowDialog store={BoardCommentsStore} noun={t("comment")} {...props}>
      {(comment) => (
        <>
          {/* It may have been refused because its task is gone. */}
          {props.problem && (
            <RefField name="taskId" label={t("Task")} store={BoardTasksStore} defaultValue={comment.taskId} />
          )}
          <TextAreaField name="text" label={t("Comment")} data-autofocus defaultValue={comment.text} />
        </>
      )}
    </RowDialog>
  );
}
