import { highestRole, roleName, TeamSettings } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Dialog } from "#ui/dialog.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { TeamsStore } from "./teams-store.ts";

export function NewTeamForm({ onCreated }: { onCreated?(): void }): ReactNode {
  const t = useT();
  const { create } = TeamsStore.useRead();
  return (
    <Form schema={TeamSettings} onSubmit={(settings) => create(settings).then(onCreated)}>
      <Field name="name" label={t("Team name")} autoComplete="off" />
      <SubmitButton>{t("Create team")}</SubmitButton>
    </Form>
  );
}

export function NewTeamDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useT();
  return (
    <Dialog
      title={t("New team")}
      description={t("You will be its {role}, and can invite others.", { role: t(roleName(highestRole)) })}
      onClose={onClose}
    >
      <NewTeamForm onCreated={onClose} />
    </Dialog>
  );
}
