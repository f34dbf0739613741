import { type BoardComment, boardCommentsCollection } from "@repo/models";
import { type ReactNode, useState } from "react";
import { useT, WhenLoaded } from "#kit";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { TextAreaField } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { BoardCommentDialog } from "./board-comment-dialog.tsx";
import { BoardCommentRow } from "./board-comment-row.tsx";
import { BoardCommentsStore } from "./board-comments-store.ts";

const NewComment = boardCommentsCollection.New.pick({ text: true });

export function TaskComments({ taskId }: { taskId: string }): ReactNode {
  const t = useT();
  const comments = BoardCommentsStore.useBy("taskId", taskId);
  const { create, remove } = BoardCommentsStore.useRead();
  const canCreate = BoardCommentsStore.useSelect(({ can }) => can.create);
  const isLoaded = BoardCommentsStore.useSelect(({ statusOf }) => statusOf("taskId", taskId) === "ready");
  const [editing, setEditing] = useState<BoardComment>();
  const [deleting, setDeleting] = useState<BoardComment>();

  return (
    <section aria-label={t("Comments")} className="flex flex-col gap-4 border-t pt-5">
      <h3 className="font-semibold text-[15px]">{t("Comments")}</h3>
      <WhenLoaded store={BoardCommentsStore} by={["taskId", taskId]}>
        {isLoaded && comments.length === 0 && <p className="text-muted">{t("No comments yet")}</p>}
        <ul className="flex flex-col gap-4 empty:hidden">
          {comments.map((comment) => (
            <BoardCommentRow key={comment.id} comment={comment} onEdit={setEditing} onDelete={setDeleting} />
          ))}
        </ul>
      </WhenLoaded>
      {canCreate && (
        <Form
          schema={NewComment}
          onSubmit={async ({ text }, form) => {
            create({ taskId, text });
            form.reset();
          }}
        >
          <TextAreaField name="text" label={t("Add a comment")} />
          <SubmitButton className="self-end">{t("Comment", { $context: "verb" })}</SubmitButton>
        </Form>
      )}
      {editing && <BoardCommentDialog row={editing} onClose={() => setEditing(undefined)} />}
      {deleting && (
        <ConfirmDialog
          title={t("Delete this comment?")}
          description={t("This cannot be undone.")}
          confirmLabel={t("Delete")}
          onConfirm={async () => remove(deleting.id)}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </section>
  );
}
