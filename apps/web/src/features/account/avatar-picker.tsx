import { limits } from "@repo/models";
import { Upload } from "lucide-react";
import { type ReactNode, useRef, useTransition } from "react";
import { Me, useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { Avatar } from "#ui/avatar.tsx";
import { Button } from "#ui/button.tsx";
import { FileInput } from "#ui/file-input.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { AccountStore } from "./account-store.ts";

export function AvatarPicker(): ReactNode {
  const t = useT();
  const me = Me.useWatch();
  const { setAvatar, removeAvatar } = AccountStore.useRead();
  const { show, showError } = ToastStore.useRead();
  const input = useRef<HTMLInputElement>(null);
  const [isUploading, startUpload] = useTransition();

  function upload([file]: File[]): void {
    if (!file) return;
    if (file.size <= limits.avatarBytes) startUpload(() => setAvatar(file).catch(showError));
    else
      show({
        text: t("A picture can be at most {megabytes, number} MB", {
          megabytes: limits.avatarBytes / 2 ** 20,
        }),
        isError: true,
      });
  }

  return (
    <div className="flex flex-wrap items-center gap-2">
      <span className="me-2 flex">
        <Avatar of={me} size="huge" />
      </span>
      <FileInput ref={input} accept="image/*,.heic" onFiles={upload} />
      <Button
        variant="secondary"
        size="small"
        icon={Upload}
        isPending={isUploading}
        onClick={() => input.current?.click()}
      >
        {t("Upload picture")}
      </Button>
      {me.avatarUrl && (
        <ActionButton variant="ghost" size="small" action={removeAvatar}>
          {t("Remove")}
        </ActionButton>
      )}
    </div>
  );
}
