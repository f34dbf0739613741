import { mayInvite, type TeamRole } from "@repo/models";
import { useMyId } from "../auth/me-store.ts";
import { TeamInvitesStore } from "./invites-store.ts";

/** Gives a sentence about the invites that end when this member leaves, or gets `newRole`. Empty if none do. */
export function useLostInvitesNote(userId: string): (newRole?: TeamRole) => string {
  const invites = TeamInvitesStore.useSelect((state) => state.items);
  const maker = useMyId() === userId ? "you" : "they";

  return (newRole) => {
    const { length } = invites.filter(
      ({ inviterUserId, role }) => inviterUserId === userId && !(newRole && mayInvite(newRole, role)),
    );
    if (length === 0) return "";
    return `${length} open ${length === 1 ? "invite" : "invites"} that ${maker} made will stop working.`;
  };
}
