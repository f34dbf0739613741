import type { AuthSession } from "@repo/models";
import { MonitorSmartphone } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "#ui/action-button.tsx";
import { formatTime } from "#ui/format.ts";
import { Paged } from "#ui/paged.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { Skeleton } from "#ui/states.tsx";
import { Badge, Row, rowsClass } from "./row.tsx";
import { SessionsStore } from "./sessions-store.ts";

export function SessionsSection(): ReactNode {
  return (
    <SettingsSection
      title="Sessions"
      description="Where you are signed in. Sign out any that you do not know."
    >
      <SessionsStore.Provider>
        <Sessions />
      </SessionsStore.Provider>
    </SettingsSection>
  );
}

function Sessions(): ReactNode {
  const sessions = SessionsStore.useWatch();

  return (
    <>
      <Paged
        list={sessions}
        errorTitle="Could not load your sessions"
        empty={null}
        loading={<Skeleton count={1} itemClassName="" />}
        className={rowsClass}
      >
        {(session) => <Session key={session.id} session={session} />}
      </Paged>
      {sessions.items.some((session) => !session.isCurrent) && (
        <ActionButton variant="secondary" size="small" className="self-end" action={sessions.endOthers}>
          Sign out all others
        </ActionButton>
      )}
    </>
  );
}

function Session({ session }: { session: AuthSession }): ReactNode {
  const { end } = SessionsStore.useRead();
  const { id, isCurrent, createdAt, lastUsedAt } = session;
  const device = session.device ?? "Unknown device";

  return (
    <Row
      icon={MonitorSmartphone}
      title={device}
      badge={isCurrent && <Badge>This device</Badge>}
      note={isCurrent ? `Signed in ${formatTime(createdAt)}` : `Last used ${formatTime(lastUsedAt)}`}
    >
      {!isCurrent && (
        <ActionButton
          variant="secondary"
          size="small"
          aria-label={`Sign out ${device}`}
          action={() => end(id)}
        >
          Sign out
        </ActionButton>
      )}
    </Row>
  );
}
