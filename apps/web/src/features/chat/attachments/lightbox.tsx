import type { Attachment } from "@repo/models";
import { type ReactNode, useState } from "react";
import { Dialog } from "#ui/dialog.tsx";
import { formatSize } from "#ui/format-size.ts";
import { DownloadButton } from "./download-button.tsx";
import { DownloadsStore } from "./downloads-store.ts";

export function Lightbox({ attachment, onClose }: { attachment: Attachment; onClose(): void }): ReactNode {
  const { url, thumbnailUrl, mimeType, name, width, height, size } = attachment;
  const { locate } = DownloadsStore.useRead();
  // Few browsers read TIFF or HEIC, so those come with a large thumbnail. It stands in for any that fails, too.
  const [canShow, setCanShow] = useState(!/tiff|hei[cf]/.test(mimeType));

  return (
    <Dialog isWide title={name} onClose={onClose}>
      <img
        src={locate(canShow ? url : (thumbnailUrl ?? url))}
        onError={() => setCanShow(false)}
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
