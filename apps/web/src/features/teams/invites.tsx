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
  const { status, error, items, refresh, create, revoke } = TeamInvitesStore.useWatch();
  const [created, setCreated] = useState<CreatedTeamInvite>();

  return (
    <SettingsSection
      title="Invites"
      description={`Each link lets one person join, within ${teamLimits.inviteDays} days. A new one to the same address replaces the old.`}
    >
      <InviteForm team={team} onCreated={setCreated} />
      {status === "failed" && (
        <ErrorState title="Could not load the invites" error={error} onRetry={refresh} />
      )}
      {items.length > 0 && (
        <ul aria-label="Open invites" className="-mb-2 divide-y border-t">
          {items.map(({ id, email, role, expiresAt }) => (
            <li key={id} className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1 py-2.5">
              <span className="flex size-10 shrink-0 items-center justify-center rounded-full bg-subtle text-muted">
                {email ? <Mail className="size-4" /> : <Link2 className="size-4" />}
              </span>
              <div className="min-w-36 flex-1">
                <p className="truncate font-medium">{email ?? "Invite link"}</p>
                <p className="text-[13px] text-muted">
                  {roleLooks[role].label} · until{" "}
                  {new Date(expiresAt).toLocaleDateString(undefined, { month: "short", day: "numeric" })}
                </p>
              </div>
              <div className="flex gap-2">
                {email && mayInvite(team.role, role) && (
                  <ActionButton
                    variant="secondary"
                    size="small"
                    action={() => create(team.id, { email, role }).then(setCreated)}
                  >
                    Resend
                  </ActionButton>
                )}
                <ActionButton variant="secondary" size="small" action={() => revoke(team.id, id)}>
                  Revoke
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
          label="Email"
          hint="Optional. You get the link either way."
          inputMode="email"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
        />
        <SelectField
          name="role"
          label="Role"
          hint={roleLooks[role].hint}
          defaultValue={roleTo.write}
          onChange={({ target }) => setRole(TeamRole.parse(target.value))}
        >
          {rolesUpTo(team.role).map((option) => (
            <option key={option} value={option}>
              {roleLooks[option].label}
            </option>
          ))}
        </SelectField>
      </div>
      <SubmitButton className="self-end">Create invite</SubmitButton>
    </Form>
  );
}

function LinkDialog({ invite, onClose }: { invite: CreatedTeamInvite; onClose(): void }): ReactNode {
  const { url, email, isMailed } = invite;
  const delivery = isMailed
    ? `It is on its way to ${email}.`
    : "This server sends no mail, so pass it on yourself.";

  return (
    <Dialog
      title="Your invite is ready"
      description={`${email ? delivery : "Pass it on to one person."} The link is shown only now.`}
      ignoresBackdrop
      onClose={onClose}
    >
      <Field
        name="url"
        label="Invite link"
        value={url}
        readOnly
        onFocus={({ target }) => target.setSelectionRange(0, url.length, "backward")}
      />
      <div className="flex justify-end gap-2">
        <Button variant="secondary" onClick={onClose}>
          Done
        </Button>
        <CopyButton variant="primary" text={url}>
          Copy link
        </CopyButton>
      </div>
    </Dialog>
  );
}
