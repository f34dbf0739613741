import type { ReactNode } from "react";
import { ActionButton } from "#ui/action-button.tsx";
import { Paged } from "#ui/paged.tsx";
import { PersonRow } from "../person-row.tsx";
import { RoomInvitesStore } from "./room-invites-store.ts";

/** For the room's owner: who may still come in. */
export function RoomInvites(): ReactNode {
  const invites = RoomInvitesStore.useWatch();
  if (invites.status !== "failed" && invites.items.length === 0) return null;

  return (
    <section aria-label="Invited" className="mt-2 flex flex-col">
      <h3 className="p-2 font-medium text-[13px] text-muted">Invited</h3>
      <Paged list={invites} errorTitle="The invites did not load" empty={null}>
        {({ invitee, inviter }) => (
          <PersonRow
            key={invitee.id}
            user={invitee}
            note={
              <>
                Invited by <bdi>{inviter.name}</bdi>
              </>
            }
          >
            <ActionButton
              variant="secondary"
              size="small"
              aria-label={`Withdraw the invite to ${invitee.name}`}
              action={() => invites.withdraw(invitee.id)}
            >
              Withdraw
            </ActionButton>
          </PersonRow>
        )}
      </Paged>
    </section>
  );
}
