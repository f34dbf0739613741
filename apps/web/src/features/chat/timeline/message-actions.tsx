import type { Message } from "@repo/models";
import { Ellipsis, type LucideIcon, Pencil, Reply, SmilePlus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "#ui/button.tsx";
import { CopyButton } from "#ui/copy-button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { useMyId } from "../../auth/me-store.ts";
import { DraftsStore } from "../composer/drafts-store.ts";
import { commonEmojis, EmojiButtons } from "../reactions/emoji-buttons.tsx";
import { TimelineStore } from "./timeline-store.ts";

type Action = { label: string; icon: LucideIcon; run(): void };

function useActions(message: Message): Action[] {
  const { begin } = TimelineStore.useRead();
  const { setReply, setEdit } = DraftsStore.useRead();
  const { chatRoomId, content: text } = message;

  const forAnyone: Action[] = [
    { label: "React", icon: SmilePlus, run: () => begin({ type: "react", message }) },
    { label: "Reply", icon: Reply, run: () => setReply(chatRoomId, message) },
  ];
  if (useMyId() !== message.senderUserId) return forAnyone;
  return [
    ...forAnyone,
    { label: "Edit", icon: Pencil, run: () => setEdit(chatRoomId, { message, text }) },
    { label: "Delete", icon: Trash2, run: () => begin({ type: "delete", message }) },
  ];
}

/** Beside a message. A mouse reveals them all. A finger cannot hover, so it has one button that is always seen. */
export function MessageActions({ message }: { message: Message }): ReactNode {
  const { begin } = TimelineStore.useRead();

  return (
    <div className="-mx-1.5 shrink-0 self-center">
      <div className="flex opacity-0 group-focus-within:opacity-100 group-hover:opacity-100 any-pointer-coarse:hidden max-sm:hidden">
        {useActions(message).map(({ label, icon, run }) => (
          <IconButton key={label} label={label} icon={icon} size="small" onClick={run} />
        ))}
      </div>
      <div className="hidden any-pointer-coarse:flex max-sm:flex">
        <IconButton
          label="Message actions"
          icon={Ellipsis}
          aria-haspopup="dialog"
          onClick={() => begin({ type: "choose", message })}
        />
      </div>
    </div>
  );
}

export function ActionsDialog({ message, onClose }: { message: Message; onClose(): void }): ReactNode {
  const look = { variant: "ghost", className: "justify-start" } as const;

  return (
    <Dialog title="Message actions" onClose={onClose}>
      <EmojiButtons message={message} emojis={commonEmojis} onPick={onClose} />
      <div className="-m-2 flex flex-col">
        {useActions(message).map(({ label, icon, run }) => (
          <Button
            key={label}
            {...look}
            icon={icon}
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
            Copy text
          </CopyButton>
        )}
      </div>
    </Dialog>
  );
}
