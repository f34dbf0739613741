import { ArrowUp, Paperclip } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { useT } from "#kit";
import { IconButton } from "#ui/button.tsx";
import { FileInput } from "#ui/file-input.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { UploadList } from "../attachments/upload-list.tsx";
import { UploadsStore } from "../attachments/uploads-store.ts";
import { ChatStore } from "../chat-store.ts";
import { isTouchScreen } from "../is-touch-screen.ts";
import { useRoomId } from "../room/room.ts";
import { TypingStore } from "../room/typing-store.ts";
import { TimelineStore } from "../timeline/timeline-store.ts";
import { DraftsStore } from "./drafts-store.ts";
import { MessageBox } from "./message-box.tsx";
import { ReplyHeading } from "./reply-heading.tsx";
import { toContent } from "./to-content.ts";

export function NewMessageBox(): ReactNode {
  const t = useT();
  const roomId = useRoomId();
  const text = DraftsStore.useSelect(({ drafts }) => drafts[roomId] ?? "");
  const replyTo = DraftsStore.useSelect(({ replies }) => replies[roomId]);
  const uploads = UploadsStore.useSelect(({ picked }) =>
    picked.filter(({ chatRoomId }) => chatRoomId === roomId),
  );
  const { setDraft, setReply } = DraftsStore.useRead();
  const { add } = UploadsStore.useRead();
  const { outbox } = ChatStore.useRead();
  const { showError } = ToastStore.useRead();
  const { showSent, editLatest } = TimelineStore.useRead();
  const { setIsTyping } = TypingStore.useRead();
  const picker = useRef<HTMLInputElement>(null);

  const content = toContent(text);
  const isReady = !uploads.some((upload) => upload.failure) && (content !== "" || uploads.length > 0);
  const cancelReply = (): void => setReply(roomId, undefined);

  function write(text: string): void {
    setDraft(roomId, text);
    setIsTyping(text !== "");
  }

  function run(): void {
    try {
      outbox.send({ chatRoomId: roomId, content, replyToId: replyTo?.id, uploads });
      write("");
      cancelReply();
      showSent();
    } catch (error) {
      showError(error);
    }
  }

  return (
    <MessageBox
      aria-label={t("Message")}
      placeholder={t("Write a message")}
      // On a touch screen, focus would raise the keyboard over what there is to read.
      focusKey={replyTo?.id ?? !isTouchScreen()}
      value={text}
      onChange={(event) => write(event.target.value)}
      onKeyDown={(event) => {
        if (event.key === "Escape") cancelReply();
        if (event.key !== "ArrowUp" || text !== "") return;
        event.preventDefault();
        editLatest();
      }}
      onPaste={(event) => {
        // Office programs put a picture of the copied text beside the text.
        if (event.clipboardData.files.length === 0 || event.clipboardData.types.includes("text/rtf")) return;
        event.preventDefault();
        add(roomId, [...event.clipboardData.files]);
      }}
      submit={{ label: t("Send"), icon: ArrowUp, isReady, run }}
      above={
        <>
          {replyTo && <ReplyHeading message={replyTo} onCancel={cancelReply} />}
          {uploads.length > 0 && <UploadList uploads={uploads} />}
        </>
      }
      before={
        <>
          <FileInput ref={picker} multiple onFiles={(files) => add(roomId, files)} />
          <IconButton label={t("Attach files")} icon={Paperclip} onClick={() => picker.current?.click()} />
        </>
      }
    />
  );
}
