import type { Message } from "@repo/models";
import { Check, Pencil, X } from "lucide-react";
import { type ReactNode, useState, useTransition } from "react";
import { IconButton } from "../../../ui/button.tsx";
import { ToastStore } from "../../../ui/toast-store.ts";
import { ChatStore } from "../chat-store.ts";
import { TimelineStore } from "../timeline/timeline-store.ts";
import { MessageBox } from "./message-box.tsx";
import { toContent } from "./to-content.ts";

export function EditBox({ message }: { message: Message }): ReactNode {
  const { editMessage } = ChatStore.useRead();
  const { finish } = TimelineStore.useRead();
  const { showError } = ToastStore.useRead();
  const [text, setText] = useState(message.content);
  const [isSaving, startSaving] = useTransition();

  const content = toContent(text);

  function save(): void {
    if (content === message.content) finish();
    else startSaving(() => editMessage(message.id, content).then(finish, showError));
  }

  return (
    <MessageBox
      aria-label="Edit message"
      autoFocus
      value={text}
      onChange={(event) => setText(event.target.value)}
      onKeyDown={(event) => event.key === "Escape" && finish()}
      submit={{
        label: "Save",
        icon: Check,
        isReady: !isSaving && (content !== "" || message.attachments.length > 0),
        run: save,
      }}
      above={
        <div className="flex items-center gap-2 border-b py-1 pr-2.5 pl-3 font-medium text-[13px] text-accent-ink">
          <Pencil className="size-3.5" />
          Editing
          <IconButton label="Cancel editing" icon={X} size="small" className="ml-auto" onClick={finish} />
        </div>
      }
    />
  );
}
