import type { Attachment } from "@repo/models";
import { type CSSProperties, type ReactNode, useState } from "react";
import { Dialog } from "../../../ui/dialog.tsx";
import { DownloadButton } from "./download-button.tsx";
import { DownloadsStore } from "./downloads-store.ts";
import { formatSize } from "./format-size.ts";

const box = { width: 340, height: 280, min: 64 };

export function ImageAttachment({ attachment }: { attachment: Attachment }): ReactNode {
  const { url, thumbnailUrl, name, width, height, size } = attachment;
  const { locate } = DownloadsStore.useRead();
  const [isEnlarged, setIsEnlarged] = useState(false);

  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        onClick={() => setIsEnlarged(true)}
        style={thumbnailSize(width ?? box.width, height ?? box.height)}
        className="relative max-w-full overflow-hidden rounded-2xl bg-subtle"
      >
        <img
          src={locate(thumbnailUrl ?? url)}
          alt={name}
          className="absolute inset-0 size-full object-cover"
        />
      </button>
      {isEnlarged && (
        <Dialog isWide title={name} onClose={() => setIsEnlarged(false)}>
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
      )}
    </>
  );
}

function thumbnailSize(width: number, height: number): CSSProperties {
  const scale = Math.min(1, box.width / width, box.height / height);
  const fit = (length: number): number => Math.max(box.min, Math.round(length * scale));
  return { width: fit(width), aspectRatio: `${fit(width)} / ${fit(height)}` };
}
