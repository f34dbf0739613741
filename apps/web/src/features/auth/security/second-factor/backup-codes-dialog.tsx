import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { appName } from "#ui/brand.tsx";
import { Button } from "#ui/button.tsx";
import { CopyButton } from "#ui/copy-button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { saveFile } from "#ui/save-file.ts";
import { Me } from "../../me-store.ts";

export function BackupCodesDialog({ codes, onClose }: { codes: string[]; onClose(): void }): ReactNode {
  const username = Me.useSelect((me) => me.username);

  function download(): void {
    const text = [`${appName} backup codes for @${username}. Each works once.`, "", ...codes, ""].join("\n");
    saveFile(`${appName} backup codes.txt`, text);
  }

  return (
    <Dialog
      title="Save your backup codes"
      description="If you lose the app, each of these signs you in once. They are shown only now."
      ignoresBackdrop
      onClose={onClose}
    >
      <ul
        aria-label="Backup codes"
        className="grid grid-cols-2 gap-2 rounded-lg bg-subtle p-4 text-center font-mono"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="grid grid-cols-2 gap-2 sm:flex">
        <CopyButton text={codes.join("\n")} data-autofocus>
          Copy
        </CopyButton>
        <Button variant="secondary" icon={Download} onClick={download}>
          Download
        </Button>
        <Button className="col-span-2 sm:ms-auto" onClick={onClose}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
