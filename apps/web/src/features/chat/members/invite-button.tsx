import type { User } from "@repo/models";
import { Check, UserRoundPlus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ActionButton } from "#ui/action-button.tsx";
import { Button } from "#ui/button.tsx";
import { PersonPicker } from "../person-picker.tsx";
import { MembersStore } from "./members-store.ts";
import { RoomInvitesStore } from "./room-invites-store.ts";

export function InviteButton(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <>
      <Button variant="secondary" size="small" icon={UserRoundPlus} onClick={() => setIsOpen(true)}>
        Invite
      </Button>
      {isOpen && (
        <PersonPicker
          title="Invite people"
          onClose={() => setIsOpen(false)}
          renderAction={(user) => <InvitePerson user={user} />}
        />
      )}
    </>
  );
}

function InvitePerson({ user }: { user: User }): ReactNode {
  const { invite } = RoomInvitesStore.useRead();
  const isMember = MembersStore.useSelect((members) => members.items.some(({ id }) => id === user.id));
  const isListed = RoomInvitesStore.useSelect(({ items }) =>
    items.some(({ invitee }) => invitee.id === user.id),
  );
  const [wasInvitedHere, setWasInvitedHere] = useState(false);
  const isInvited = isListed || wasInvitedHere;

  if (isMember) return <span className="px-3 text-[13px] text-muted">Member</span>;

  const label = isInvited ? "Invited" : "Invite";
  return (
    <ActionButton
      variant={isInvited ? "ghost" : "secondary"}
      size="small"
      icon={isInvited ? Check : undefined}
      aria-label={`${label} ${user.name}`}
      action={async () => isInvited || invite(user.id).then(() => setWasInvitedHere(true))}
    >
      {label}
    </ActionButton>
  );
}
