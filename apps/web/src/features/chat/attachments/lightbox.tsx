import type { Attachment } from "@repo/models";
import type { ReactNode } from "react";
import { Dialog } from "../../../ui/dialog.tsx";
import { DownloadButton } from "./download-button.tsx";
import { DownloadsStore } from "./downloads-store.ts";
import { formatSize } from "./format-size.ts";

export function Lightbox({ attachment, onClose }: { attachment: Attachment; onClose(): void }): ReactNode {
  const { url, name, width, height, size } = attachment;
  const { locate } = DownloadsStore.useRead();

  return (
    <Dialog isWide title={name} onClose={onClose}>
      <img
        src={locate(url)}
        alt={name}
        width={width ?? undefined}
        height={height ?? undefined}
        className="mx-auto max-h-[calc(100dvh-14rem)] w-auto rounded-lg object-contain"
      />
      <div className="-my-2 flex items-center justify-between text-[13px] text-muted">
        {formatSize(size)}
        <DownloadButton attachment={attachment} />
      </div>
    </Dialog>
  );
}
