import type { AuthSession } from "@repo/models";
import { MonitorSmartphone } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { formatTime } from "#ui/format.ts";
import { Paged } from "#ui/paged.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { Skeleton } from "#ui/states.tsx";
import { Badge, Row, rowsClass } from "./row.tsx";
import { SessionsStore } from "./sessions-store.ts";

export function SessionsSection(): ReactNode {
  const t = useT();
  return (
    <SettingsSection
      title={t("Sessions")}
      description={t("Where you are signed in. Sign out any that you do not know.")}
    >
      <SessionsStore.Provider>
        <Sessions />
      </SessionsStore.Provider>
    </SettingsSection>
  );
}

function Sessions(): ReactNode {
  const t = useT();
  const sessions = SessionsStore.useWatch();

  return (
    <>
      <Paged
        list={sessions}
        errorTitle={t("Could not load your sessions")}
        empty={null}
        loading={<Skeleton count={1} itemClassName="" />}
        className={rowsClass}
      >
        {(session) => <Session key={session.id} session={session} />}
      </Paged>
      {sessions.items.some((session) => !session.isCurrent) && (
        <ActionButton variant="secondary" size="small" className="self-end" action={sessions.endOthers}>
          {t("Sign out all others")}
        </ActionButton>
      )}
    </>
  );
}

function Session({ session }: { session: AuthSession }): ReactNode {
  const t = useT();
  const { end } = SessionsStore.useRead();
  const { id, isCurrent, createdAt, lastUsedAt } = session;
  const device = session.device ?? t("Unknown device");

  return (
    <Row
      icon={MonitorSmartphone}
      title={device}
      badge={isCurrent && <Badge>{t("This device")}</Badge>}
      note={
        isCurrent
          ? t("Signed in {time}", { time: formatTime(createdAt) })
          : t("Last used {time}", { time: formatTime(lastUsedAt) })
      }
    >
      {!isCurrent && (
        <ActionButton
          variant="secondary"
          size="small"
          aria-label={t("Sign out {device}", { device })}
          action={() => end(id)}
        >
          {t("Sign out")}
        </ActionButton>
      )}
    </Row>
  );
}
