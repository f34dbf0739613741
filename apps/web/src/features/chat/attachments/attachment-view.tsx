import type { Attachment } from "@repo/models";
import { AudioLines, FileText } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatSize } from "#ui/format-size.ts";
import { DownloadButton } from "./download-button.tsx";
import { DownloadsStore } from "./downloads-store.ts";
import { Thumbnail } from "./thumbnail.tsx";

/** Each kind has its final size before it loads, so that the timeline does not move. */
export function AttachmentView({ attachment }: { attachment: Attachment }): ReactNode {
  const { type, name, size } = attachment;
  const src = DownloadsStore.useRead().locate(attachment.url);
  // What this browser cannot play can still be downloaded.
  const [canPlay, setCanPlay] = useState(true);
  const player = {
    src,
    controls: true,
    preload: "metadata",
    "aria-label": name,
    onError: () => setCanPlay(false),
  };
  const Icon = type === "audio" ? AudioLines : FileText;

  if (type === "image") return <Thumbnail attachment={attachment} />;
  return (
    <div className="w-80 max-w-full overflow-hidden rounded-2xl border bg-surface">
      {type === "video" && canPlay && (
        <video {...player} playsInline className="aspect-video w-full bg-black" />
      )}
      <div className="flex items-center gap-3 p-2.5">
        <Icon className="size-10 shrink-0 rounded-xl bg-accent-soft p-2.5 text-accent-ink" />
        <div className="min-w-0 flex-1">
          <p dir="auto" title={name} className="w-fit max-w-full truncate font-medium">
            {name}
          </p>
          <p className="text-muted text-xs">{formatSize(size)}</p>
        </div>
        <DownloadButton attachment={attachment} />
      </div>
      {type === "audio" && canPlay && <audio {...player} className="h-12 w-full px-2.5 pb-2.5" />}
    </div>
  );
}
