import { type Team, teamRoles, type Webhook } from "@repo/models";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { Button } from "#ui/button.tsx";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { Details } from "#ui/details.tsx";
import { formatTime } from "#ui/format.ts";
import { Notice } from "#ui/notice.tsx";
import { Paged } from "#ui/paged.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { Deliveries } from "./deliveries.tsx";
import { NewWebhookDialog } from "./new-webhook.tsx";
import { WebhooksStore } from "./stores.ts";

export function Webhooks({ team }: { team: Team }): ReactNode {
  const t = useT();
  const [isAdding, setIsAdding] = useState(false);

  return (
    <SettingsSection
      title={t("Webhooks")}
      description={t("A webhook tells your server of each change, with a signed request.")}
    >
      <Paged
        list={WebhooksStore.useWatch()}
        errorTitle={t("Could not load the webhooks")}
        empty={<p className="text-muted">{t("No webhooks yet.")}</p>}
        className="-mt-3 divide-y border-b"
      >
        {(webhook) => <WebhookRow key={webhook.id} webhook={webhook} />}
      </Paged>
      <Button variant="secondary" icon={Plus} className="self-start" onClick={() => setIsAdding(true)}>
        {t("New webhook")}
      </Button>
      {isAdding && <NewWebhookDialog team={team} onClose={() => setIsAdding(false)} />}
    </SettingsSection>
  );
}

function WebhookRow({ webhook }: { webhook: Webhook }): ReactNode {
  const t = useT();
  const { id, url, role, events, isActive, failingSince } = webhook;
  const { setActive, remove } = WebhooksStore.useRead();
  const [shown, setShown] = useState<"deliveries" | "delete">();
  const onClose = (): void => setShown(undefined);
  const since = failingSince && formatTime(failingSince);

  return (
    <li className="flex flex-col gap-2 py-3">
      <bdi dir="ltr" className="wrap-anywhere self-start font-medium">
        {url}
      </bdi>
      {since && (
        <Notice>
          {isActive
            ? t("It has been failing since {since}. Messages are tried again for a few days.", { since })
            : t("It was switched off because it has been failing since {since}.", { since })}
        </Notice>
      )}
      <Details
        values={[
          { label: t("Status"), value: isActive ? t("Switched on") : t("Switched off") },
          { label: t("Role"), value: t(teamRoles[role].label) },
          { label: t("Events"), value: <code translate="no">{events.join(", ")}</code> },
        ]}
      />
      <div className="flex flex-wrap gap-2">
        <Button variant="secondary" size="small" onClick={() => setShown("deliveries")}>
          {t("Deliveries")}
        </Button>
        <ActionButton variant="secondary" size="small" action={() => setActive(id, !isActive)}>
          {isActive ? t("Switch off") : t("Switch on")}
        </ActionButton>
        <Button variant="secondary" size="small" onClick={() => setShown("delete")}>
          {t("Delete")}
        </Button>
      </div>
      {shown === "deliveries" && <Deliveries webhook={webhook} onClose={onClose} />}
      {shown === "delete" && (
        <ConfirmDialog
          title={t("Delete this webhook?")}
          description={t(
            "Its log goes with it, and so do the messages that still wait. This cannot be undone.",
          )}
          confirmLabel={t("Delete")}
          onConfirm={() => remove(id)}
          onClose={onClose}
        />
      )}
    </li>
  );
}
