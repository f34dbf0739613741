import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { appName } from "#ui/brand.tsx";
import { Button } from "#ui/button.tsx";
import { CopyButton } from "#ui/copy-button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { saveFile } from "#ui/save-file.ts";
import { Me } from "../../me-store.ts";

export function BackupCodesDialog({ codes, onClose }: { codes: string[]; onClose(): void }): ReactNode {
  const t = useT();
  const username = Me.useSelect((me) => me.username);

  function download(): void {
    const heading = t("{appName} backup codes for {username}. Each works once.", {
      appName,
      username: `@${username}`,
    });
    // A browser would write the invisible marks around a right-to-left sentence's value as underscores.
    const name = t("{appName} backup codes", { appName }).replace(/[\u2068\u2069]/g, "");
    saveFile(`${name}.txt`, [heading, "", ...codes, ""].join("\n"));
  }

  return (
    <Dialog
      title={t("Save your backup codes")}
      description={t("If you lose the app, each of these signs you in once. They are shown only now.")}
      ignoresBackdrop
      onClose={onClose}
    >
      <ul
        aria-label={t("Backup codes")}
        dir="ltr"
        className="grid grid-cols-2 gap-2 rounded-lg bg-subtle p-4 text-center font-mono"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="grid grid-cols-2 gap-2 sm:flex sm:flex-wrap">
        <CopyButton text={codes.join("\n")} data-autofocus>
          {t("Copy")}
        </CopyButton>
        <Button variant="secondary" icon={Download} onClick={download}>
          {t("Download")}
        </Button>
        <Button className="col-span-2 sm:ms-auto" onClick={onClose}>
          {t("Done", { $context: "button" })}
        </Button>
      </div>
    </Dialog>
  );
}
