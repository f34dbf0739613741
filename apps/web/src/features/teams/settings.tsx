import { aRole, hasRole, highestRole, roleTo, type Team, TeamSettings } from "@repo/models";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { GraveStepDialog } from "../auth/index.ts";
import { useMyId } from "../auth/me-store.ts";
import { useLostInvitesNote } from "./lost-invites.ts";
import { TeamMembersStore } from "./members-store.ts";
import { TeamsStore } from "./teams-store.ts";

export function Settings({ team }: { team: Team }): ReactNode {
  return (
    <>
      {hasRole(team.role, roleTo.manage) && <Rename team={team} />}
      <WaysOut team={team} />
    </>
  );
}

function Rename({ team }: { team: Team }): ReactNode {
  const t = useT();
  const { update } = TeamsStore.useRead();
  const { show } = ToastStore.useRead();
  // Until I type, the field follows what others rename the team to.
  const [draft, setDraft] = useState<string>();

  async function save(settings: TeamSettings): Promise<void> {
    await update(team.id, settings);
    setDraft(undefined);
    show({ text: t("Team renamed") });
  }

  return (
    <SettingsSection title={t("Settings")}>
      <Form schema={TeamSettings} onSubmit={save}>
        <Field
          name="name"
          label={t("Team name")}
          autoComplete="off"
          value={draft ?? team.name}
          onChange={({ target }) => setDraft(target.value)}
        />
        <SubmitButton variant="secondary" className="self-end">
          {t("Rename")}
        </SubmitButton>
      </Form>
    </SettingsSection>
  );
}

function WaysOut({ team }: { team: Team }): ReactNode {
  const t = useT();
  const teams = TeamsStore.useRead();
  const ownerCount = TeamMembersStore.useSelect(
    ({ items }) => items.filter(({ role }) => role === highestRole).length,
  );
  const lostInvitesNote = useLostInvitesNote(useMyId());
  const [asking, setAsking] = useState<"leave" | "delete">();
  const isOwner = team.role === highestRole;
  const mayLeave = !isOwner || ownerCount > 1;
  const close = (): void => setAsking(undefined);

  return (
    <SettingsSection
      title={isOwner ? t("Leave or delete") : t("Leave")}
      description={
        mayLeave
          ? t("To come back, you need a new invite.")
          : t("To leave, make someone else {aRole} first.", { aRole: t(aRole(highestRole)) })
      }
    >
      <div className="flex flex-wrap justify-end gap-2">
        {mayLeave && (
          <Button variant="secondary" onClick={() => setAsking("leave")}>
            {t("Leave team")}
          </Button>
        )}
        {isOwner && (
          <Button variant="danger" onClick={() => setAsking("delete")}>
            {t("Delete team")}
          </Button>
        )}
      </div>
      {asking === "leave" && (
        <ConfirmDialog
          title={t("Leave {team}?", { team: team.name })}
          description={`${t("You lose access at once. What you added stays with the team.")} ${lostInvitesNote()}`}
          confirmLabel={t("Leave")}
          onConfirm={() => teams.leave(team.id)}
          onClose={close}
        />
      )}
      {asking === "delete" && (
        <GraveStepDialog
          title={t("Delete {team}?", { team: team.name })}
          description={t(
            "The team and all that is in it are erased for every member. This cannot be undone.",
          )}
          confirmLabel={t("Delete")}
          onConfirm={(proof) => teams.delete(team.id, proof)}
          onClose={close}
        />
      )}
    </SettingsSection>
  );
}
