import {
  type CreatedTeamInvite,
  mayInvite,
  NewTeamInvite,
  roleTo,
  type Team,
  TeamRole,
  teamLimits,
} from "@repo/models";
import { Link2, Mail } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatLocale, useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { Button } from "#ui/button.tsx";
import { CopyButton } from "#ui/copy-button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { Field, SelectField } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { ErrorState } from "#ui/states.tsx";
import { TeamInvitesStore } from "./invites-store.ts";
import { roleLooks, rolesUpTo } from "./roles.ts";

export function Invites({ team }: { team: Team }): ReactNode {
  const t = useT();
  const { status, error, items, refresh, create, revoke } = TeamInvitesStore.useWatch();
  const [created, setCreated] = useState<CreatedTeamInvite>();

  return (
    <SettingsSection
      title={t("Invites")}
      description={t(
        "Each link lets one person join, within {days, plural, one {# day} other {# days}}. A new one to the same address replaces the old.",
        { days: teamLimits.inviteDays },
      )}
    >
      <InviteForm team={team} onCreated={setCreated} />
      {status === "failed" && (
        <ErrorState title={t("Could not load the invites")} error={error} onRetry={refresh} />
      )}
      {items.length > 0 && (
        <ul aria-label={t("Open invites", { $context: "not used yet" })} className="-mb-2 divide-y border-t">
          {items.map(({ id, email, role, expiresAt }) => (
            <li key={id} className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1 py-2.5">
              <span className="flex size-10 shrink-0 items-center justify-center rounded-full bg-subtle text-muted">
                {email ? <Mail className="size-4" /> : <Link2 className="size-4" />}
              </span>
              <div className="min-w-36 flex-1">
                <p className="truncate font-medium">
                  {email ? <bdi dir="ltr">{email}</bdi> : t("Invite link")}
                </p>
                <p className="text-[13px] text-muted">
                  {t("{role} · until {day}", {
                    role: t(roleLooks[role].label),
                    day: new Date(expiresAt).toLocaleDateString(formatLocale(), {
                      month: "short",
                      day: "numeric",
                    }),
                  })}
                </p>
              </div>
              <div className="flex gap-2">
                {email && mayInvite(team.role, role) && (
                  <ActionButton
                    variant="secondary"
                    size="small"
                    action={() => create(team.id, { email, role }).then(setCreated)}
                  >
                    {t("Resend")}
                  </ActionButton>
                )}
                <ActionButton variant="secondary" size="small" action={() => revoke(team.id, id)}>
                  {t("Revoke")}
                </ActionButton>
              </div>
            </li>
          ))}
        </ul>
      )}
      {created && <LinkDialog invite={created} onClose={() => setCreated(undefined)} />}
    </SettingsSection>
  );
}

function InviteForm({
  team,
  onCreated,
}: {
  team: Team;
  onCreated(invite: CreatedTeamInvite): void;
}): ReactNode {
  const t = useT();
  const { create } = TeamInvitesStore.useRead();
  const [role, setRole] = useState<TeamRole>(roleTo.write);

  return (
    <Form
      schema={NewTeamInvite}
      onSubmit={async (invite, form) => {
        onCreated(await create(team.id, invite));
        form.reset();
        setRole(roleTo.write);
      }}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <Field
          name="email"
          label={t("Email")}
          hint={t("Optional. You get the link either way.")}
          dir="ltr"
          inputMode="email"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
        />
        <SelectField
          name="role"
          label={t("Role")}
          hint={t(roleLooks[role].hint)}
          defaultValue={roleTo.write}
          onChange={({ target }) => setRole(TeamRole.parse(target.value))}
        >
          {rolesUpTo(team.role).map((option) => (
            <option key={option} value={option}>
              {t(roleLooks[option].label)}
            </option>
          ))}
        </SelectField>
      </div>
      <SubmitButton className="self-end">{t("Create invite")}</SubmitButton>
    </Form>
  );
}

function LinkDialog({ invite, onClose }: { invite: CreatedTeamInvite; onClose(): void }): ReactNode {
  const t = useT();
  const { url, email, isMailed } = invite;

  function describeDelivery(): string {
    if (!email) return t("Pass it on to one person.");
    return isMailed
      ? t("It is on its way to {email}.", { email })
      : t("This server sends no mail, so pass it on yourself.");
  }

  return (
    <Dialog
      title={t("Your invite is ready")}
      description={`${describeDelivery()} ${t("The link is shown only now.")}`}
      ignoresBackdrop
      onClose={onClose}
    >
      <Field
        name="url"
        label={t("Invite link")}
        dir="ltr"
        value={url}
        readOnly
        onFocus={({ target }) => target.setSelectionRange(0, url.length, "backward")}
      />
      <div className="flex justify-end gap-2">
        <Button variant="secondary" onClick={onClose}>
          {t("Done", { $context: "button" })}
        </Button>
        <CopyButton variant="primary" text={url}>
          {t("Copy link")}
        </CopyButton>
      </div>
    </Dialog>
  );
}
