import { mayInvite, type TeamRole } from "@repo/models";
import { useT } from "#kit";
import { useMyId } from "../auth/me-store.ts";
import { TeamInvitesStore } from "./invites-store.ts";

/** Gives a sentence about the invites that end when this member leaves, or gets `newRole`. Empty if none do. */
export function useLostInvitesNote(userId: string): (newRole?: TeamRole) => string {
  const t = useT();
  const invites = TeamInvitesStore.useSelect((state) => state.items);
  const isMe = useMyId() === userId;

  return (newRole) => {
    const { length: count } = invites.filter(
      ({ inviterUserId, role }) => inviterUserId === userId && !(newRole && mayInvite(newRole, role)),
    );
    if (count === 0) return "";
    return isMe
      ? t("{count, plural, one {# open invite} other {# open invites}} that you made will stop working.", {
          count,
        })
      : t("{count, plural, one {# open invite} other {# open invites}} that they made will stop working.", {
          count,
        });
  };
}

/** Gives a sentence about the links that outlive this member's removal, and that they may have seen. Empty if none do. */
export function useSpareLinksNote(userId: string): string {
  const t = useT();
  const count = TeamInvitesStore.useSelect(
    ({ items }) => items.filter(({ inviterUserId }) => inviterUserId !== userId).length,
  );
  if (count === 0) return "";
  return t(
    "The team has {count, plural, one {# other open invite} other {# other open invites}}. Revoke any link that they have seen, or they could use it with a new account.",
    { count },
  );
}
