import type { User } from "@repo/models";
import { UserRoundMinus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { IconButton } from "#ui/button.tsx";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { Paged } from "#ui/paged.tsx";
import { useMyId } from "../../auth/me-store.ts";
import { PersonRow } from "../person-row.tsx";
import { Room } from "../room/room.ts";
import { MembersStore } from "./members-store.ts";

export function MemberList(): ReactNode {
  const t = useT();
  const members = MembersStore.useWatch();
  const ownerId = Room.useSelect((room) => room.creatorUserId);
  const isOwner = useMyId() === ownerId;
  const [removing, setRemoving] = useState<User>();

  return (
    <>
      <Paged list={members} errorTitle={t("The members did not load")} empty={null}>
        {(user) => (
          <PersonRow key={user.id} user={user}>
            {user.id === ownerId ? (
              <span className="rounded-full bg-accent-soft px-2 py-0.5 font-medium text-accent-ink text-xs">
                {t("Owner")}
              </span>
            ) : (
              isOwner && (
                <IconButton
                  label={t("Remove {name}", { name: user.name })}
                  icon={UserRoundMinus}
                  onClick={() => setRemoving(user)}
                />
              )
            )}
          </PersonRow>
        )}
      </Paged>
      {removing && (
        <ConfirmDialog
          title={t("Remove {name}?", { name: removing.name })}
          description={t(
            "They will need a new invite to come back. The invites that they gave to this room end too.",
          )}
          confirmLabel={t("Remove")}
          onConfirm={() => members.remove(removing.id)}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </>
  );
}
