import { highestRole, roleName, TeamSettings } from "@repo/models";
import type { ReactNode } from "react";
import { Dialog } from "#ui/dialog.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { TeamsStore } from "./teams-store.ts";

export function NewTeamForm({ onCreated }: { onCreated?(): void }): ReactNode {
  const { create } = TeamsStore.useRead();
  return (
    <Form schema={TeamSettings} onSubmit={(settings) => create(settings).then(onCreated)}>
      <Field name="name" label="Team name" autoComplete="off" />
      <SubmitButton>Create team</SubmitButton>
    </Form>
  );
}

export function NewTeamDialog({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog
      title="New team"
      description={`You will be its ${roleName(highestRole)}, and can invite others.`}
      onClose={onClose}
    >
      <NewTeamForm onCreated={onClose} />
    </Dialog>
  );
}
