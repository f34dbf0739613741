import {
  aRole,
  hasRole,
  highestRole,
  roleName,
  roleTo,
  type Team,
  type TeamMember,
  type TeamRole,
} from "@repo/models";
import { ChevronDown, UserRoundMinus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { Avatar } from "#ui/avatar.tsx";
import { Button } from "#ui/button.tsx";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { Menu } from "#ui/menu.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { ErrorState, Skeleton } from "#ui/states.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { useMyId } from "../auth/me-store.ts";
import { useLostInvitesNote, useSpareLinksNote } from "./lost-invites.ts";
import { TeamMembersStore } from "./members-store.ts";
import { roleLooks, rolesUpTo } from "./roles.ts";

export function Members({ team }: { team: Team }): ReactNode {
  const t = useT();
  const { status, error, items, refresh } = TeamMembersStore.useWatch();
  const myId = useMyId();
  const owners = items.filter(({ role }) => role === highestRole);
  // The only owner must stay one.
  const mayManage = ({ role }: TeamMember): boolean =>
    hasRole(team.role, roleTo.manage) &&
    hasRole(team.role, role) &&
    (role !== highestRole || owners.length > 1);

  return (
    <SettingsSection title={t("Members")}>
      {status === "loading" && <Skeleton count={2} itemClassName="py-2" />}
      {status === "failed" && (
        <ErrorState title={t("Could not load the members")} error={error} onRetry={refresh} />
      )}
      {status === "ready" && (
        <ul className="-my-2 divide-y">
          {items.map((member) => (
            <li key={member.userId} className="flex items-center gap-3 py-2.5">
              <Avatar of={member.user} />
              <div className="min-w-0 flex-1">
                <p className="truncate font-medium">
                  <bdi>{member.user.name}</bdi>
                  {member.userId === myId && <span className="font-normal text-muted"> {t("(you)")}</span>}
                </p>
                <p dir="ltr" className="w-fit max-w-full truncate text-[13px] text-muted">
                  @{member.user.username}
                </p>
              </div>
              {mayManage(member) ? (
                <MemberMenu team={team} member={member} isMe={member.userId === myId} />
              ) : (
                <span className="px-3 text-[13px] text-muted">{t(roleLooks[member.role].label)}</span>
              )}
            </li>
          ))}
        </ul>
      )}
    </SettingsSection>
  );
}

function MemberMenu({ team, member, isMe }: { team: Team; member: TeamMember; isMe: boolean }): ReactNode {
  const t = useT();
  const { setRole, remove } = TeamMembersStore.useRead();
  const { showError } = ToastStore.useRead();
  const [isRemoving, setIsRemoving] = useState(false);
  const [lowerRole, setLowerRole] = useState<TeamRole>();
  const { userId, user } = member;
  const lostInvitesNote = useLostInvitesNote(userId);
  const spareLinksNote = useSpareLinksNote(userId);
  const label = t(roleLooks[member.role].label);

  function choose(role: TeamRole): void {
    if (role === member.role) return;
    if (isMe || lostInvitesNote(role)) setLowerRole(role);
    else setRole(team.id, userId, role).catch(showError);
  }

  return (
    <>
      <Menu
        trigger={
          <Button
            variant="secondary"
            size="small"
            aria-label={t("{role}: manage {name}", { role: label, name: user.name })}
          >
            {label}
            <ChevronDown className="-me-1 size-4 text-muted" />
          </Button>
        }
        groups={[
          rolesUpTo(team.role).map((role) => ({
            label: t(roleLooks[role].label),
            icon: roleLooks[role].icon,
            isChecked: role === member.role,
            onSelect: () => choose(role),
          })),
          isMe
            ? []
            : [
                {
                  label: t("Remove from team"),
                  icon: UserRoundMinus,
                  isDanger: true,
                  onSelect: () => setIsRemoving(true),
                },
              ],
        ]}
      />
      {isRemoving && (
        <ConfirmDialog
          title={t("Remove {name}?", { name: user.name })}
          description={`${t("They lose access at once, and need a new invite to come back.")} ${lostInvitesNote()} ${spareLinksNote}`}
          confirmLabel={t("Remove")}
          onConfirm={() => remove(team.id, userId)}
          onClose={() => setIsRemoving(false)}
        />
      )}
      {lowerRole && (
        <ConfirmDialog
          title={
            isMe
              ? t("Step down to {role}?", { role: t(roleName(lowerRole)) })
              : t("Make {name} {aRole}?", { name: user.name, aRole: t(aRole(lowerRole)) })
          }
          description={
            isMe
              ? `${t("Only someone else can give you your role back.")} ${lostInvitesNote(lowerRole)}`
              : lostInvitesNote(lowerRole)
          }
          confirmLabel={isMe ? t("Step down") : t("Change role")}
          onConfirm={() => setRole(team.id, userId, lowerRole)}
          onClose={() => setLowerRole(undefined)}
        />
      )}
    </>
  );
}
