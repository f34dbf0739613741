import { type BoardComment, hasRole, roleTo } from "@repo/models";
import { Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Me, MemberName, RowStatus, useT } from "#kit";
import { Avatar } from "#ui/avatar.tsx";
import { IconButton } from "#ui/button.tsx";
import { formatTime } from "#ui/format.ts";
import { TeamMembersStore } from "../teams/members-store.ts";
import { TeamsStore } from "../teams/teams-store.ts";
import { BoardCommentsStore } from "./board-comments-store.ts";

type Props = {
  comment: BoardComment;
  onEdit(comment: BoardComment): void;
  onDelete(comment: BoardComment): void;
};

export function BoardCommentRow({ comment, onEdit, onDelete }: Props): ReactNode {
  const t = useT();
  const myId = Me.useSelect(({ id }) => id);
  // The server sets the author. A row that it has not stored yet has version 0, and is mine.
  const authorId = comment.version === 0 ? myId : comment.authorId;
  const author = TeamMembersStore.useSelect(
    ({ items }) => items.find(({ userId }) => userId === authorId)?.user,
  );
  const mayManage = TeamsStore.useSelect(({ current }) => hasRole(current?.role, roleTo.manage));
  const can = BoardCommentsStore.useSelect((state) => state.can);

  return (
    <li className="flex gap-3">
      <Avatar of={author ?? { id: authorId ?? comment.id, name: "?" }} size="small" />
      <div className="min-w-0 flex-1">
        <p className="flex flex-wrap items-center gap-x-2">
          <bdi className="font-medium">{authorId ? <MemberName id={authorId} /> : t("Former member")}</bdi>
          <time dateTime={comment.createdAt} className="text-muted text-xs">
            {formatTime(comment.createdAt)}
          </time>
          <RowStatus store={BoardCommentsStore} id={comment.id} />
        </p>
        <p dir="auto" className="wrap-anywhere w-fit whitespace-pre-wrap">
          {comment.text}
        </p>
      </div>
      <div className="flex">
        {can.update && authorId === myId && (
          <IconButton label={t("Edit comment")} icon={Pencil} size="small" onClick={() => onEdit(comment)} />
        )}
        {can.remove && (authorId === myId || mayManage) && (
          <IconButton
            label={t("Delete comment")}
            icon={Trash2}
            size="small"
            onClick={() => onDelete(comment)}
          />
        )}
      </div>
    </li>
  );
}
