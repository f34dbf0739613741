import type { ReactNode } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { Paged } from "#ui/paged.tsx";
import { PersonRow } from "../person-row.tsx";
import { RoomInvitesStore } from "./room-invites-store.ts";

/** For the room's owner: who may still come in. */
export function RoomInvites(): ReactNode {
  const t = useT();
  const invites = RoomInvitesStore.useWatch();
  if (invites.status !== "failed" && invites.items.length === 0) return null;

  const heading = t("Invited", { $context: "list of people" });
  return (
    <section aria-label={heading} className="mt-2 flex flex-col">
      <h3 className="p-2 font-medium text-[13px] text-muted">{heading}</h3>
      <Paged list={invites} errorTitle={t("The invites did not load")} empty={null}>
        {({ invitee, inviter }) => (
          <PersonRow
            key={invitee.id}
            user={invitee}
            note={t.rich("Invited by {inviter}", { inviter: <bdi>{inviter.name}</bdi> })}
          >
            <ActionButton
              variant="secondary"
              size="small"
              aria-label={t("Withdraw the invite to {name}", { name: invitee.name })}
              action={() => invites.withdraw(invitee.id)}
            >
              {t("Withdraw")}
            </ActionButton>
          </PersonRow>
        )}
      </Paged>
    </section>
  );
}
