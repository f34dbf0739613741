import { type ApiKey, NewApiKey, roleTo, type Team, teamRoles } from "@repo/models";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { Details } from "#ui/details.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { formatTime } from "#ui/format.ts";
import { Paged } from "#ui/paged.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { RoleField } from "./role-field.tsx";
import { SecretDialog } from "./secret-dialog.tsx";
import { ApiKeysStore, WebhooksStore } from "./stores.ts";

export function ApiKeys({ team }: { team: Team }): ReactNode {
  const t = useT();
  const [isAdding, setIsAdding] = useState(false);

  return (
    <SettingsSection
      title={t("API keys")}
      description={t("A key lets a program read and change this team's data, as far as its role allows.")}
    >
      <Paged
        list={ApiKeysStore.useWatch()}
        errorTitle={t("Could not load the API keys")}
        empty={<p className="text-muted">{t("No API keys yet.")}</p>}
        className="-mt-3 divide-y border-b"
      >
        {(key) => <KeyRow key={key.id} apiKey={key} />}
      </Paged>
      <Button variant="secondary" icon={Plus} className="self-start" onClick={() => setIsAdding(true)}>
        {t("New API key")}
      </Button>
      {isAdding && <NewKeyDialog team={team} onClose={() => setIsAdding(false)} />}
    </SettingsSection>
  );
}

function KeyRow({ apiKey: { id, name, role, expiresAt, lastUsedAt } }: { apiKey: ApiKey }): ReactNode {
  const t = useT();
  const { revoke } = ApiKeysStore.useRead();
  const webhooks = WebhooksStore.useRead();
  const [isRevoking, setIsRevoking] = useState(false);
  const hasExpired = expiresAt && Date.parse(expiresAt) < Date.now();

  return (
    <li className="flex flex-col gap-2 py-3">
      <div className="flex items-center justify-between gap-3">
        <bdi className="truncate font-medium">{name}</bdi>
        <Button variant="secondary" size="small" onClick={() => setIsRevoking(true)}>
          {t("Revoke")}
        </Button>
      </div>
      <Details
        values={[
          { label: t("Role"), value: t(teamRoles[role].label) },
          { label: t("Last used"), value: lastUsedAt ? formatTime(lastUsedAt) : t("Never") },
          { label: hasExpired ? t("Expired") : t("Expires"), value: expiresAt && formatTime(expiresAt) },
        ]}
      />
      {isRevoking && (
        <ConfirmDialog
          title={t("Revoke {name}?", { name })}
          description={t(
            "It stops working at once, and so do the webhooks that it added. This cannot be undone.",
          )}
          confirmLabel={t("Revoke")}
          onConfirm={() => revoke(id).then(webhooks.refresh)}
          onClose={() => setIsRevoking(false)}
        />
      )}
    </li>
  );
}

function NewKeyDialog({ team, onClose }: { team: Team; onClose(): void }): ReactNode {
  const t = useT();
  const { create } = ApiKeysStore.useRead();
  const [token, setToken] = useState<string>();

  return token ? (
    <SecretDialog
      title={t("Your API key is ready")}
      label={t("API key")}
      hint={t("Send it as a bearer token. This team's id is {id}.", { id: team.id })}
      secret={token}
      onClose={onClose}
    />
  ) : (
    <Dialog title={t("New API key")} onClose={onClose}>
      <Form schema={NewApiKey} onSubmit={async (key) => setToken((await create(key)).token)}>
        <Field
          name="name"
          label={t("Name")}
          hint={t("Its changes are shown under this name.")}
          autoComplete="off"
        />
        <RoleField mine={team.role} initial={roleTo.read} hint={t("Choose the lowest that will do.")} />
        <Field
          name="expiresAt"
          type="datetime-local"
          label={t("Expires")}
          hint={t("Optional. Without it, the key works until it is revoked.")}
        />
        <SubmitButton className="self-end">{t("Create key")}</SubmitButton>
      </Form>
    </Dialog>
  );
}
