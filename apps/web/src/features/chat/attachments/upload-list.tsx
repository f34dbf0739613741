import { clsx } from "clsx";
import { FileText, RotateCw, X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "#ui/button.tsx";
import { formatSize } from "#ui/format-size.ts";
import { ProgressBar } from "#ui/progress-bar.tsx";
import { DownloadsStore } from "./downloads-store.ts";
import { type Upload, UploadsStore } from "./uploads-store.ts";

export function UploadList({ uploads }: { uploads: Upload[] }): ReactNode {
  return (
    <ul
      aria-label="Files to send"
      className="flex max-h-[min(11rem,20dvh)] flex-wrap gap-2 overflow-y-auto px-2 pt-2"
    >
      {uploads.map((upload) => (
        <UploadChip key={upload.id} upload={upload} />
      ))}
    </ul>
  );
}

function UploadChip({ upload }: { upload: Upload }): ReactNode {
  const { file, progress, attachment, failure } = upload;
  const { retry, remove } = UploadsStore.useRead();
  const { locate } = DownloadsStore.useRead();
  const isUploading = !attachment && !failure;

  return (
    <li
      className={clsx(
        "flex w-full items-center gap-2.5 rounded-xl border p-1.5",
        failure ? "bg-danger-soft" : "bg-panel sm:min-w-44 sm:max-w-60 sm:flex-1",
      )}
    >
      {attachment?.thumbnailUrl ? (
        <img src={locate(attachment.thumbnailUrl)} alt="" className="size-10 rounded-lg object-cover" />
      ) : (
        <FileText className="size-10 shrink-0 rounded-lg bg-accent-soft p-2.5 text-accent-ink" />
      )}
      <div className="min-w-0 flex-1 text-xs">
        <p className="truncate font-medium text-[13px]">
          <bdi>{file.name}</bdi>
        </p>
        {attachment && <p className="text-muted">{formatSize(attachment.size)}</p>}
        {failure && (
          <p role="alert" className="text-danger-ink">
            {failure}
          </p>
        )}
        {isUploading && <ProgressBar label={`Uploading ${file.name}`} progress={progress} />}
      </div>
      {failure && (
        <IconButton label={`Retry ${file.name}`} icon={RotateCw} size="small" onClick={() => retry(upload)} />
      )}
      <IconButton
        label={`${isUploading ? "Cancel" : "Remove"} ${file.name}`}
        icon={X}
        size="small"
        onClick={() => remove(upload)}
      />
    </li>
  );
}
