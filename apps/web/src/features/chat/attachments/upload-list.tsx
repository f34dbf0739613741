import type { ChatUpload } from "@repo/client/chat";
import { RotateCw, X } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { IconButton } from "#ui/button.tsx";
import { UploadChip } from "./upload-chip.tsx";
import { UploadsStore } from "./uploads-store.ts";

/** The files of the message that is being written. */
export function UploadList({ uploads }: { uploads: ChatUpload[] }): ReactNode {
  const t = useT();
  const { retry, discard } = UploadsStore.useRead();

  return (
    <ul
      aria-label={t("Files to send")}
      className="flex max-h-[min(11rem,20dvh)] flex-wrap gap-2 overflow-y-auto px-2 pt-2"
    >
      {uploads.map((upload) => {
        const { id, name, isDone, failure } = upload;
        return (
          <UploadChip
            key={id}
            name={name}
            upload={upload}
            className={failure ? "w-full" : "w-full sm:min-w-44 sm:max-w-60 sm:flex-1"}
          >
            {failure && (
              <IconButton
                label={t("Retry {file}", { file: name })}
                icon={RotateCw}
                size="small"
                onClick={() => retry(id)}
              />
            )}
            <IconButton
              label={
                isDone || failure ? t("Remove {file}", { file: name }) : t("Cancel {file}", { file: name })
              }
              icon={X}
              size="small"
              onClick={() => discard(id)}
            />
          </UploadChip>
        );
      })}
    </ul>
  );
}
