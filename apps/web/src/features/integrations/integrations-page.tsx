"use client";

import type { ReactNode } from "react";
import { ApiUrl, useT } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { PageFrame } from "#ui/page-frame.tsx";
import { RequireTeam } from "../teams/index.ts";
import { ApiKeys } from "./api-keys.tsx";
import { ApiKeysStore, WebhookEventsStore, WebhooksStore } from "./stores.ts";
import { Webhooks } from "./webhooks.tsx";

export function IntegrationsPage(): ReactNode {
  const t = useT();
  const apiUrl = ApiUrl.useRead();
  return (
    <RequireTeam>
      {(team) => (
        <PageFrame
          isNarrow
          title={t("Integrations")}
          description={t("Connect your own software to {team}.", { team: team.name })}
          actions={
            <ButtonLink href={`${apiUrl}/docs`} target="_blank" prefetch={false} variant="secondary">
              {t("API reference")}
            </ButtonLink>
          }
        >
          <ApiKeysStore.Provider>
            <WebhooksStore.Provider>
              <WebhookEventsStore.Provider>
                <ApiKeys team={team} />
                <Webhooks team={team} />
              </WebhookEventsStore.Provider>
            </WebhooksStore.Provider>
          </ApiKeysStore.Provider>
        </PageFrame>
      )}
    </RequireTeam>
  );
}
