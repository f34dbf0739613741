import { hasRole, NewWebhook, roleTo, type Team, type TeamRole } from "@repo/models";
import { type ReactNode, useContext, useState } from "react";
import { useT } from "#kit";
import { Dialog } from "#ui/dialog.tsx";
import { Field } from "#ui/field.tsx";
import { Form, FormContext, SubmitButton } from "#ui/form.tsx";
import { ErrorState, Skeleton } from "#ui/states.tsx";
import { RoleField } from "./role-field.tsx";
import { SecretDialog } from "./secret-dialog.tsx";
import { WebhookEventsStore, WebhooksStore } from "./stores.ts";

export function NewWebhookDialog({ team, onClose }: { team: Team; onClose(): void }): ReactNode {
  const t = useT();
  const { create } = WebhooksStore.useRead();
  const [role, setRole] = useState<TeamRole>(roleTo.manage);
  const [secret, setSecret] = useState<string>();

  return secret ? (
    <SecretDialog
      title={t("Your webhook is ready")}
      label={t("Signing secret")}
      hint={t("Check each request with it, using any Standard Webhooks library.")}
      secret={secret}
      onClose={onClose}
    />
  ) : (
    <Dialog title={t("New webhook")} onClose={onClose}>
      <Form schema={NewWebhook} onSubmit={async (webhook) => setSecret((await create(webhook)).secret)}>
        <Field name="url" type="url" label={t("Address")} autoComplete="off" />
        <RoleField
          mine={team.role}
          initial={roleTo.manage}
          hint={t("It is sent only what this role may see.")}
          onChange={setRole}
        />
        <EventsField role={role} />
        <SubmitButton className="self-end">{t("Create webhook")}</SubmitButton>
      </Form>
    </Dialog>
  );
}

function EventsField({ role }: { role: TeamRole }): ReactNode {
  const t = useT();
  const { status, error, items, refresh } = WebhookEventsStore.useWatch();
  const problem = useContext(FormContext).fields.events?.[0];
  if (status === "loading") return <Skeleton count={2} />;
  if (status === "failed")
    return <ErrorState title={t("Could not load the events")} error={error} onRetry={refresh} />;

  return (
    <fieldset className="flex flex-col gap-1.5">
      <legend className="mb-1.5 font-medium">{t("Events")}</legend>
      <div className="max-h-60 overflow-y-auto rounded-lg border px-3 py-1.5">
        {items
          .filter((event) => hasRole(role, event.role))
          .map(({ type }) => (
            <label key={type} className="flex cursor-pointer items-center gap-2.5 py-1 text-[13px]">
              <input
                type="checkbox"
                name="events"
                value={type}
                aria-invalid={Boolean(problem)}
                className="size-4 accent-primary"
              />
              <code translate="no">{type}</code>
            </label>
          ))}
      </div>
      {problem && (
        <p role="alert" className="text-[13px] text-danger-ink">
          {problem}
        </p>
      )}
    </fieldset>
  );
}
