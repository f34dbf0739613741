import type { User } from "@repo/models";
import { Check, UserRoundPlus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { Button } from "#ui/button.tsx";
import { PersonPicker } from "../person-picker.tsx";
import { MembersStore } from "./members-store.ts";
import { RoomInvitesStore } from "./room-invites-store.ts";

export function InviteButton(): ReactNode {
  const t = useT();
  const [isOpen, setIsOpen] = useState(false);

  return (
    <>
      <Button variant="secondary" size="small" icon={UserRoundPlus} onClick={() => setIsOpen(true)}>
        {t("Invite")}
      </Button>
      {isOpen && (
        <PersonPicker
          title={t("Invite people")}
          onClose={() => setIsOpen(false)}
          renderAction={(user) => <InvitePerson user={user} />}
        />
      )}
    </>
  );
}

function InvitePerson({ user }: { user: User }): ReactNode {
  const t = useT();
  const { invite } = RoomInvitesStore.useRead();
  const isMember = MembersStore.useSelect((members) => members.items.some(({ id }) => id === user.id));
  const isListed = RoomInvitesStore.useSelect(({ items }) =>
    items.some(({ invitee }) => invitee.id === user.id),
  );
  const [wasInvitedHere, setWasInvitedHere] = useState(false);
  const isInvited = isListed || wasInvitedHere;

  if (isMember) return <span className="px-3 text-[13px] text-muted">{t("Member")}</span>;

  const { name } = user;
  return (
    <ActionButton
      variant={isInvited ? "ghost" : "secondary"}
      size="small"
      icon={isInvited ? Check : undefined}
      aria-label={isInvited ? t("Invited {name}", { name }) : t("Invite {name}", { name })}
      action={async () => isInvited || invite(user.id).then(() => setWasInvitedHere(true))}
    >
      {isInvited ? t("Invited") : t("Invite")}
    </ActionButton>
  );
}
