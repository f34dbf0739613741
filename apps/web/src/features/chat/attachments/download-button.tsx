import type { Attachment } from "@repo/models";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { DownloadsStore } from "./downloads-store.ts";

export function DownloadButton({ attachment }: { attachment: Attachment }): ReactNode {
  const t = useT();
  const { download } = DownloadsStore.useRead();
  return (
    <ActionButton
      variant="ghost"
      size="small"
      icon={Download}
      title={t("Download")}
      aria-label={t("Download {file}", { file: attachment.name })}
      action={() => download(attachment)}
    />
  );
}
