import { clsx } from "clsx";
import { Upload } from "lucide-react";
import { type DragEvent, type ReactNode, useState } from "react";
import { useT } from "#kit";
import { conversationId } from "../room/is-conversation-hidden.ts";
import { useRoomId } from "../room/room.ts";
import { UploadsStore } from "./uploads-store.ts";

/** The conversation's column. Files dropped on it join the message being written. */
export function DropZone({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  const t = useT();
  const roomId = useRoomId();
  const { add } = UploadsStore.useRead();
  const [isOver, setIsOver] = useState(false);

  function onDragOver(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setIsOver(true);
  }

  function onDrop(event: DragEvent): void {
    setIsOver(false);
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    add(roomId, [...event.dataTransfer.files]);
  }

  return (
    <section
      id={conversationId}
      aria-label={t("Conversation")}
      onDragOver={onDragOver}
      onDrop={onDrop}
      className={clsx("relative flex min-w-0 flex-1 flex-col", className)}
    >
      {children}
      {isOver && (
        // biome-ignore lint/a11y/noStaticElementInteractions: exists only during a drag; keyboards have the picker.
        <div onDragLeave={() => setIsOver(false)} className="absolute inset-0 z-10 bg-surface/90 p-4">
          <p className="pointer-events-none flex size-full flex-col items-center justify-center gap-3 rounded-2xl border-2 border-accent border-dashed font-medium text-accent-ink text-base">
            <Upload className="size-8" />
            {t("Drop files to attach them")}
          </p>
        </div>
      )}
    </section>
  );
}
