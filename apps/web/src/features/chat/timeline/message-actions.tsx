import type { Message } from "@repo/models";
import { clsx } from "clsx";
import { Ellipsis, type LucideIcon, Pencil, Reply, SmilePlus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Button, IconButton } from "#ui/button.tsx";
import { CopyButton } from "#ui/copy-button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { useMyId } from "../../auth/me-store.ts";
import { DraftsStore } from "../composer/drafts-store.ts";
import { commonEmojis, EmojiButtons } from "../reactions/emoji-buttons.tsx";
import { TimelineStore } from "./timeline-store.ts";

type Action = { label: string; icon: LucideIcon; className?: string; run(): void };

function useActions(message: Message): Action[] {
  const t = useT();
  const { begin } = TimelineStore.useRead();
  const { setReply, setEdit } = DraftsStore.useRead();
  const { chatRoomId, content: text } = message;

  const forAnyone: Action[] = [
    {
      label: t("React", { $context: "with an emoji" }),
      icon: SmilePlus,
      run: () => begin({ type: "react", message }),
    },
    {
      label: t("Reply"),
      icon: Reply,
      className: "rtl:[&_svg]:-scale-x-100",
      run: () => setReply(chatRoomId, message),
    },
  ];
  if (useMyId() !== message.senderUserId) return forAnyone;
  return [
    ...forAnyone,
    { label: t("Edit"), icon: Pencil, run: () => setEdit(chatRoomId, { message, text }) },
    { label: t("Delete"), icon: Trash2, run: () => begin({ type: "delete", message }) },
  ];
}

/** Beside a message. A mouse reveals them all. A finger cannot hover, so it has one button that is always seen. */
export function MessageActions({ message }: { message: Message }): ReactNode {
  const t = useT();
  const { begin } = TimelineStore.useRead();

  return (
    <div className="-mx-1.5 shrink-0 self-center">
      <div className="flex opacity-0 group-focus-within:opacity-100 group-hover:opacity-100 any-pointer-coarse:hidden max-sm:hidden">
        {useActions(message).map(({ label, icon, className, run }) => (
          <IconButton
            key={label}
            label={label}
            icon={icon}
            size="small"
            className={className}
            onClick={run}
          />
        ))}
      </div>
      <div className="hidden any-pointer-coarse:flex max-sm:flex">
        <IconButton
          label={t("Message actions")}
          icon={Ellipsis}
          aria-haspopup="dialog"
          onClick={() => begin({ type: "choose", message })}
        />
      </div>
    </div>
  );
}

export function ActionsDialog({ message, onClose }: { message: Message; onClose(): void }): ReactNode {
  const t = useT();
  const look = { variant: "ghost", className: "justify-start" } as const;

  return (
    <Dialog title={t("Message actions")} onClose={onClose}>
      <EmojiButtons message={message} emojis={commonEmojis} onPick={onClose} />
      <div className="-m-2 flex flex-col">
        {useActions(message).map(({ label, icon, className, run }) => (
          <Button
            key={label}
            {...look}
            icon={icon}
            className={clsx(look.className, className)}
            onClick={() => {
              onClose();
              run();
            }}
          >
            {label}
          </Button>
        ))}
        {message.content && (
          <CopyButton {...look} text={message.content}>
            {t("Copy text")}
          </CopyButton>
        )}
      </div>
    </Dialog>
  );
}
