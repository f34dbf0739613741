import type { ChatUpload } from "@repo/client/chat";
import { clsx } from "clsx";
import { FileText } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useIsConnected, useT } from "#kit";
import { describeRefusal } from "#ui/describe-error.ts";
import { formatSize } from "#ui/format-size.ts";
import { ProgressBar } from "#ui/progress-bar.tsx";

/** `upload` is missing while only another tab knows the file. The children are its buttons. */
type Props = { name: string; upload: ChatUpload | undefined; className?: string; children: ReactNode };

export function UploadChip({ name, upload, className, children }: Props): ReactNode {
  return (
    <li
      className={clsx(
        "flex items-center gap-2.5 rounded-xl border p-1.5",
        upload?.failure ? "bg-danger-soft" : "bg-panel",
        className,
      )}
    >
      <Preview content={upload?.content} />
      <div className="min-w-0 flex-1 text-muted text-xs">
        <p dir="auto" className="w-fit max-w-full truncate font-medium text-[13px] text-ink">
          {name}
        </p>
        {upload && <Status upload={upload} />}
      </div>
      {children}
    </li>
  );
}

function Status({ upload: { name, size, progress, isDone, failure } }: { upload: ChatUpload }): ReactNode {
  const t = useT();
  const isConnected = useIsConnected();

  if (failure) {
    return (
      <p role="alert" className="text-danger-ink">
        {describeRefusal(failure)}
      </p>
    );
  }
  if (isDone) return formatSize(size);
  if (progress > 0) return <ProgressBar label={t("Uploading {file}", { file: name })} progress={progress} />;
  return isConnected ? t("Waiting to upload") : t("Waiting for a connection");
}

function Preview({ content }: { content: Blob | undefined }): ReactNode {
  const [url, setUrl] = useState<string>();

  useEffect(() => {
    // An SVG that is opened from such an address could run its scripts as this site.
    if (!content || !/^image\/(png|jpeg|gif|webp|avif)$/.test(content.type)) return;
    const created = URL.createObjectURL(content);
    setUrl(created);
    return () => URL.revokeObjectURL(created);
  }, [content]);

  if (!url) return <FileText className="size-10 shrink-0 rounded-lg bg-accent-soft p-2.5 text-accent-ink" />;
  return (
    <img src={url} alt="" onError={() => setUrl(undefined)} className="size-10 rounded-lg object-cover" />
  );
}
