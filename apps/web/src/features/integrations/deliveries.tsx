import { integrationLimits, type Webhook, type WebhookDelivery } from "@repo/models";
import { CircleAlert, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { type Translate, useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { formatTime } from "#ui/format.ts";
import { Paged } from "#ui/paged.tsx";
import { DeliveriesStore } from "./stores.ts";

export function Deliveries({ webhook, onClose }: { webhook: Webhook; onClose(): void }): ReactNode {
  const t = useT();
  return (
    <Dialog
      isPanel
      title={t("Deliveries")}
      description={t("Each try of the last {days, number} days.", { days: integrationLimits.keptDays })}
      onClose={onClose}
    >
      <DeliveriesStore.Provider input={webhook.id}>
        <Log />
      </DeliveriesStore.Provider>
    </Dialog>
  );
}

function Log(): ReactNode {
  const t = useT();
  const list = DeliveriesStore.useWatch();
  const isLatestTry = ({ id, messageId }: WebhookDelivery): boolean =>
    list.items.find((other) => other.messageId === messageId)?.id === id;

  return (
    <Paged
      list={list}
      errorTitle={t("Could not load the deliveries")}
      empty={<p className="text-muted">{t("Nothing has been sent yet.")}</p>}
      className="divide-y border-t"
    >
      {(delivery) => (
        <li key={delivery.id} className="flex items-start gap-3 py-3">
          {delivery.failure ? (
            <CircleAlert className="mt-0.5 size-4 shrink-0 text-danger-ink" />
          ) : (
            <CircleCheck className="mt-0.5 size-4 shrink-0 text-accent-ink" />
          )}
          <div className="wrap-anywhere min-w-0 flex-1 text-[13px]">
            <code translate="no" className="font-medium">
              {delivery.type}
            </code>
            <p>{describeOutcome(t, delivery)}</p>
            <p className="text-muted">{formatTime(delivery.at)}</p>
            {delivery.nextTryAt && isLatestTry(delivery) && (
              <p className="text-muted">{t("Next try: {time}", { time: formatTime(delivery.nextTryAt) })}</p>
            )}
          </div>
          {isLatestTry(delivery) && (
            <ActionButton variant="secondary" size="small" action={() => list.resend(delivery.messageId)}>
              {t("Send again")}
            </ActionButton>
          )}
        </li>
      )}
    </Paged>
  );
}

function describeOutcome(t: Translate, delivery: WebhookDelivery): string {
  const status = String(delivery.status);
  if (!delivery.failure) return t("Delivered, with status {status}", { status });
  return {
    status: t("Refused, with status {status}", { status }),
    timeout: t("No answer within {seconds, number} seconds", { seconds: integrationLimits.deliverySeconds }),
    "private-address": t("Not sent, because the address leads to a private network"),
    certificate: t("Not sent, because its certificate is not valid"),
    secret: t("Not sent, because its secret can no longer be read. Add the webhook anew."),
    connection: t("Could not connect"),
  }[delivery.failure];
}
