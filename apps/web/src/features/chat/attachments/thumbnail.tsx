import type { Attachment } from "@repo/models";
import type { CSSProperties, ReactNode } from "react";
import { TimelineStore } from "../timeline/timeline-store.ts";
import { DownloadsStore } from "./downloads-store.ts";

const box = { width: 320, height: 280, min: 64 };

export function Thumbnail({ attachment }: { attachment: Attachment }): ReactNode {
  const { url, thumbnailUrl, name, width, height } = attachment;
  const { locate } = DownloadsStore.useRead();
  const { begin } = TimelineStore.useRead();

  return (
    <button
      type="button"
      aria-haspopup="dialog"
      onClick={() => begin({ type: "enlarge", attachment })}
      style={fitInBox(width ?? box.width, height ?? box.height)}
      className="relative max-w-full overflow-hidden rounded-2xl bg-subtle"
    >
      <img src={locate(thumbnailUrl ?? url)} alt={name} className="absolute inset-0 size-full object-cover" />
    </button>
  );
}

function fitInBox(width: number, height: number): CSSProperties {
  const scale = Math.min(1, box.width / width, box.height / height);
  const fit = (length: number): number => Math.max(box.min, Math.round(length * scale));
  return { width: fit(width), aspectRatio: `${fit(width)} / ${fit(height)}` };
}
