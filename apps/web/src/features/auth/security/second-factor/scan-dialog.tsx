import { contract } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { CopyButton } from "#ui/copy-button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { QrCode } from "./qr-code.tsx";

type Props = { totpUri: string; onConfirm(input: { code: string }): Promise<void>; onClose(): void };

export function ScanDialog({ totpUri, onConfirm, onClose }: Props): ReactNode {
  const t = useT();
  const key = new URL(totpUri).searchParams.get("secret") ?? "";

  return (
    <Dialog
      title={t("Set up your app")}
      description={t("Scan this with the app, or give it the key below.")}
      ignoresBackdrop
      onClose={onClose}
    >
      <div className="flex flex-col items-center gap-3">
        <QrCode text={totpUri} />
        <div className="flex w-full items-center gap-3 rounded-lg bg-subtle py-2 pe-2 ps-3">
          <code dir="ltr" className="flex-1 select-all text-[13px]">
            {key.replace(/.{4}(?!$)/g, "$& ")}
          </code>
          <CopyButton size="small" text={key}>
            {t("Copy key")}
          </CopyButton>
        </div>
      </div>
      <Form schema={contract.routes.confirmTwoFactor.body} onSubmit={onConfirm}>
        <Field
          name="code"
          label={t("Code")}
          dir="ltr"
          hint={t("The one that the app now shows")}
          inputMode="numeric"
          autoComplete="one-time-code"
        />
        <div className="flex justify-end gap-2">
          <Button variant="secondary" onClick={onClose}>
            {t("Cancel")}
          </Button>
          <SubmitButton>{t("Turn on")}</SubmitButton>
        </div>
      </Form>
    </Dialog>
  );
}
