import type { Collection } from "@repo/models";
import { wordingOf } from "@repo/models/language";
import { clsx } from "clsx";
import { Download, FileText, RotateCw, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "../../language/use-t.tsx";
import { IconButton } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { formatSize } from "../../ui/format-size.ts";
import { ProgressBar } from "../../ui/progress-bar.tsx";
import { ToastStore } from "../../ui/toast-store.ts";
import { CollectionsStore } from "../collections-store.ts";
import { type FileValue, type ShownFile, useShownFile } from "./use-shown-file.ts";

type Props = { collection: Pick<Collection, "scope">; file: FileValue; onRemove?(): void };

/** One file of a `FileList` or, with `onRemove`, of a field. */
export function FileItem({ collection, file: value, onRemove }: Props): ReactNode {
  const t = useT();
  const file = useShownFile(collection, value);
  const { retry } = CollectionsStore.useRead().files;
  const { id, name, upload } = file;

  return (
    <li
      className={clsx(
        "flex min-w-0 items-center gap-2.5 rounded-xl border p-1.5",
        upload?.failure ? "bg-danger-soft" : "bg-surface",
      )}
    >
      <Preview key={file.picture?.small} file={file} />
      <div className="min-w-0 flex-1 text-muted text-xs">
        <p dir="auto" title={name} className="w-fit max-w-full truncate font-medium text-[13px] text-ink">
          {name}
        </p>
        <Status file={file} />
      </div>
      {upload?.failure && (
        <IconButton
          label={t("Try {name} again", { name })}
          icon={RotateCw}
          size="small"
          onClick={() => retry(id)}
        />
      )}
      {onRemove ? (
        <IconButton label={t("Remove {name}", { name })} icon={X} size="small" onClick={onRemove} />
      ) : (
        file.isAvailable && <DownloadButton file={file} />
      )}
    </li>
  );
}

function Status({ file: { name, size, upload, isAvailable } }: { file: ShownFile }): ReactNode {
  const t = useT();
  if (upload?.failure)
    return (
      <p className="text-danger-ink">
        {t("Not uploaded. {reason}", { reason: wordingOf(t, upload.failure).message })}
      </p>
    );
  if (upload?.progress)
    return <ProgressBar label={t("Uploading {name}", { name })} progress={upload.progress} />;
  const parts = [
    size !== undefined && formatSize(size),
    upload && t("Waiting to upload"),
    !isAvailable && t("On its way"),
  ];
  return <p>{parts.filter(Boolean).join(" · ")}</p>;
}

function Preview({ file }: { file: ShownFile }): ReactNode {
  const { name, picture } = file;
  const [canShow, setCanShow] = useState(true);
  const [isEnlarged, setIsEnlarged] = useState(false);
  if (!picture || !canShow)
    return <FileText className="size-12 shrink-0 rounded-lg bg-accent-soft p-3.5 text-accent-ink" />;

  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        onClick={() => setIsEnlarged(true)}
        className="size-12 shrink-0 overflow-hidden rounded-lg bg-subtle"
      >
        <img
          src={picture.small}
          alt={name}
          onError={() => setCanShow(false)}
          className="size-full object-cover"
        />
      </button>
      {isEnlarged && <LargeView file={file} onClose={() => setIsEnlarged(false)} />}
    </>
  );
}

function LargeView({ file, onClose }: { file: ShownFile; onClose(): void }): ReactNode {
  // Few browsers read TIFF or HEIC. The thumbnail stands in for those.
  const [size, setSize] = useState<"large" | "small">("large");

  return (
    <Dialog isWide title={file.name} onClose={onClose}>
      <img
        src={file.picture?.[size]}
        onError={() => setSize("small")}
        alt={file.name}
        className="mx-auto max-h-[calc(100dvh-14rem)] w-auto rounded-lg object-contain"
      />
      <div className="-my-2 flex items-center justify-between text-[13px] text-muted">
        <Status file={file} />
        <DownloadButton file={file} />
      </div>
    </Dialog>
  );
}

function DownloadButton({ file }: { file: ShownFile }): ReactNode {
  const t = useT();
  const { download } = CollectionsStore.useRead().files;
  const { showError } = ToastStore.useRead();
  return (
    <IconButton
      label={t("Download {name}", { name: file.name })}
      icon={Download}
      size="small"
      onClick={() => download(file).catch(showError)}
    />
  );
}
