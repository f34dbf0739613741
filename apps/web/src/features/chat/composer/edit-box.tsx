import { Check, Pencil } from "lucide-react";
import { type ReactNode, useTransition } from "react";
import { useT } from "#kit";
import { ToastStore } from "#ui/toast-store.ts";
import { ChatStore } from "../chat-store.ts";
import { BoxHeading } from "./box-heading.tsx";
import { DraftsStore, type Edit } from "./drafts-store.ts";
import { MessageBox } from "./message-box.tsx";
import { toContent } from "./to-content.ts";

export function EditBox({ message, text }: Edit): ReactNode {
  const t = useT();
  const { editMessage } = ChatStore.useRead();
  const { setEdit } = DraftsStore.useRead();
  const { showError } = ToastStore.useRead();
  const [isSaving, startSaving] = useTransition();

  const content = toContent(text);
  const finish = (): void => setEdit(message.chatRoomId, undefined);

  function save(): void {
    if (content === message.content) finish();
    else startSaving(() => editMessage(message.id, content).then(finish, showError));
  }

  return (
    <MessageBox
      aria-label={t("Edit message")}
      focusKey={message.id}
      value={text}
      onChange={(event) => setEdit(message.chatRoomId, { message, text: event.target.value })}
      onKeyDown={(event) => event.key === "Escape" && finish()}
      submit={{
        label: t("Save"),
        icon: Check,
        isReady: !isSaving && (content !== "" || message.attachments.length > 0),
        run: save,
      }}
      above={
        <BoxHeading icon={Pencil} title={t("Editing")} cancel={{ label: t("Cancel editing"), run: finish }} />
      }
    />
  );
}
