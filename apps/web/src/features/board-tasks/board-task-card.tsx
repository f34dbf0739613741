import { useDraggable } from "@dnd-kit/react";
import type { BoardTask } from "@repo/models";
import { clsx } from "clsx";
import {
  CalendarDays,
  type LucideIcon,
  MessageSquare,
  Paperclip,
  Pencil,
  ThumbsUp,
  Trash2,
} from "lucide-react";
import { type MouseEvent, memo, type ReactNode, useRef } from "react";
import { RowStatus, useT } from "#kit";
import { Avatar } from "#ui/avatar.tsx";
import { Button, IconButton } from "#ui/button.tsx";
import { formatDate, formatNumber, toLocalInput } from "#ui/format.ts";
import { BoardCommentsStore } from "../board-comments/board-comments-store.ts";
import { BoardProjectsStore } from "../board-projects/board-projects-store.ts";
import { TeamMembersStore } from "../teams/members-store.ts";
import { BoardStore } from "./board-store.ts";
import { BoardTasksStore } from "./board-tasks-store.ts";
import { MoveHandle } from "./move-handle.tsx";

/** The page has the dialogs, so that one stays open when someone else moves its card. */
export type CardActions = {
  onOpen(id: string): void;
  onEdit(task: BoardTask): void;
  onDelete(task: BoardTask): void;
};

const cardClass = "relative flex flex-col gap-2 rounded-xl border bg-raised p-3";

function Card({ id, onOpen, onEdit, onDelete }: { id: string } & CardActions): ReactNode {
  const t = useT();
  const task = BoardTasksStore.useFind(id);
  const can = BoardTasksStore.useSelect((state) => state.can);
  const isHeld = BoardStore.useSelect(({ held }) => held?.id === id);
  const handle = useRef<HTMLButtonElement>(null);
  const { ref } = useDraggable({ id, handle, disabled: !can.update });
  if (!task) return null;

  function open(event: MouseEvent): void {
    // With one of these keys, the browser opens the link in another tab or window.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onOpen(id);
  }

  return (
    <li
      ref={ref}
      data-held={isHeld || undefined}
      className={clsx(
        cardClass,
        "scroll-m-4 shadow-xs data-held:border-accent-ink data-held:border-dashed data-held:bg-accent-soft",
        can.update && "cursor-grab select-none",
      )}
    >
      <Summary task={task}>
        {/* It covers the card, under the buttons. */}
        <a
          href={`?board-task=${id}`}
          draggable={false}
          onClick={open}
          className="rounded [-webkit-touch-callout:none] after:absolute after:inset-0 hover:underline"
        >
          {task.title}
        </a>
      </Summary>
      <div className="relative -m-1 flex items-center">
        <Votes task={task} canVote={can.vote} />
        <span className="flex min-w-0 flex-1 overflow-hidden">
          <RowStatus store={BoardTasksStore} id={id} />
        </span>
        {can.update && (
          <IconButton
            label={t("Edit {title}", { title: task.title })}
            icon={Pencil}
            size="small"
            onClick={() => onEdit(task)}
          />
        )}
        {can.remove && (
          <IconButton
            label={t("Delete {title}", { title: task.title })}
            icon={Trash2}
            size="small"
            onClick={() => onDelete(task)}
          />
        )}
        {can.update && <MoveHandle ref={handle} task={task} />}
      </div>
    </li>
  );
}

export const BoardTaskCard = memo(Card);

/** The copy that follows the pointer. */
export function DraggedCard({ id }: { id: string }): ReactNode {
  const task = BoardTasksStore.useFind(id);
  return (
    task && (
      <div aria-hidden className={clsx(cardClass, "h-full rotate-2 shadow-xl")}>
        <Summary task={task}>{task.title}</Summary>
      </div>
    )
  );
}

/** `children` is the title. */
function Summary({ task, children }: { task: BoardTask; children: ReactNode }): ReactNode {
  const t = useT();
  const project = BoardProjectsStore.useFind(task.projectId);
  const comments = BoardCommentsStore.useBy("taskId", task.id);
  const assignee = TeamMembersStore.useSelect(
    ({ items }) => items.find(({ userId }) => userId === task.assigneeId)?.user,
  );
  const today = toLocalInput(new Date().toISOString())?.slice(0, 10) ?? "";
  const isOverdue = task.status !== "done" && task.dueOn !== null && task.dueOn < today;

  return (
    <>
      {project && (
        <p dir="auto" className="-mb-1 w-fit max-w-full truncate font-medium text-accent-ink text-xs">
          {project.name}
        </p>
      )}
      <h3 dir="auto" className="wrap-anywhere w-fit font-medium">
        {children}
      </h3>
      <p
        dir="auto"
        className="wrap-anywhere -mt-1 line-clamp-2 w-fit whitespace-pre-line text-[13px] text-muted empty:hidden"
      >
        {task.notes}
      </p>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1.5 text-muted text-xs empty:hidden">
        {assignee && (
          <span className="flex min-w-0 items-center gap-1.5">
            <Avatar of={assignee} size="tiny" />
            <bdi className="truncate">{assignee.name}</bdi>
          </span>
        )}
        {task.dueOn && (
          <span className={clsx("flex items-center gap-1", isOverdue && "font-medium text-danger-ink")}>
            <CalendarDays className="size-3.5" />
            {isOverdue
              ? t("Overdue: {day}", { day: formatDate(task.dueOn) })
              : t("Due {day}", { day: formatDate(task.dueOn) })}
          </span>
        )}
        <Count label={t("Comments")} icon={MessageSquare} count={comments.length} />
        <Count label={t("Attachments")} icon={Paperclip} count={task.attachments.length} />
      </div>
    </>
  );
}

function Count({ label, icon: Icon, count }: { label: string; icon: LucideIcon; count: number }): ReactNode {
  const t = useT();
  return (
    count > 0 && (
      <span className="flex items-center gap-1">
        <Icon className="size-3.5" />
        <span className="sr-only">{t("{label}:", { label })}</span> {formatNumber(count)}
      </span>
    )
  );
}

function Votes({ task, canVote }: { task: BoardTask; canVote: boolean }): ReactNode {
  const t = useT();
  const { apply } = BoardTasksStore.useRead();
  const votes = formatNumber(task.votes);

  return canVote ? (
    <Button
      variant="ghost"
      size="small"
      icon={ThumbsUp}
      aria-label={t("Vote for {title}: {votes, number}", { title: task.title, votes: task.votes })}
      className="-ms-1.5"
      onClick={() => apply("vote", task.id)}
    >
      {votes}
    </Button>
  ) : (
    <span className="flex items-center gap-2 p-1 pe-3 text-[13px] text-muted">
      <ThumbsUp className="size-4" />
      <span className="sr-only">{t("{label}:", { label: t("Votes") })}</span> {votes}
    </span>
  );
}
