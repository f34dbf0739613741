import type { ReactNode } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { CopyButton } from "#ui/copy-button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { Field } from "#ui/field.tsx";

type Props = { title: string; label: string; hint: string; secret: string; onClose(): void };

export function SecretDialog({ title, label, hint, secret, onClose }: Props): ReactNode {
  const t = useT();
  return (
    <Dialog
      title={title}
      description={t("Copy it now and keep it safe. It is not shown again.")}
      ignoresBackdrop
      onClose={onClose}
    >
      <Field
        name="secret"
        label={label}
        hint={hint}
        dir="ltr"
        value={secret}
        readOnly
        onFocus={({ target }) => target.setSelectionRange(0, secret.length, "backward")}
      />
      <div className="flex justify-end gap-2">
        <Button variant="secondary" onClick={onClose}>
          {t("Done", { $context: "button" })}
        </Button>
        <CopyButton variant="primary" text={secret}>
          {t("Copy")}
        </CopyButton>
      </div>
    </Dialog>
  );
}
