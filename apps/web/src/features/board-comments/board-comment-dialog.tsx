import type { BoardComment } from "@repo/models";
import type { ReactNode } from "react";
import { RefField, RowDialog, type RowDialogProps } from "#kit";
import { TextAreaField } from "#ui/field.tsx";
import { BoardTasksStore } from "../board-tasks/board-tasks-store.ts";
import { BoardCommentsStore } from "./board-comments-store.ts";

export function BoardCommentDialog(props: RowDialogProps<BoardComment>): ReactNode {
  return (
    <RowDialog store={BoardCommentsStore} noun="comment" {...props}>
      {(comment) => (
        <>
          {/* It may have been refused because its task is gone. */}
          {props.problem && (
            <RefField name="taskId" label="Task" store={BoardTasksStore} defaultValue={comment.taskId} />
          )}
          <TextAreaField name="text" label="Comment" data-autofocus defaultValue={comment.text} />
        </>
      )}
    </RowDialog>
  );
}
