"use client";

import { type CurrentUser, Empty, roleName, teamLimits, teamRoles } from "@repo/models";
import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { homePath, useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { appName, Logo } from "#ui/brand.tsx";
import { ButtonLink, TextLink } from "#ui/button.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { PageTitle } from "#ui/page-title.tsx";
import { ErrorState, Spinner } from "#ui/states.tsx";
import { forgetInviteToken } from "../../state/invite-token.ts";
import { accountLabel } from "../auth/me-store.ts";
import { SessionStore } from "../auth/session-store.ts";
import { InvitationStore } from "./invitation-store.ts";

/** Outside the app's shell, since its visitor may have no account yet. */
export function InvitePage(): ReactNode {
  const t = useT();
  return (
    <main className="flex min-h-dvh flex-col items-center justify-center gap-6 bg-radial-[90%_60%_at_top] from-accent-soft to-panel p-4">
      <PageTitle>{t("Invite", { $context: "noun" })}</PageTitle>
      <p className="flex items-center gap-2.5 font-semibold text-xl tracking-tight">
        <Logo size={32} />
        {appName}
      </p>
      <div className="flex w-full max-w-100 flex-col gap-5 rounded-2xl border bg-surface p-6 shadow-black/5 shadow-xl sm:p-8">
        <InvitationStore.Provider>
          <Invitation />
        </InvitationStore.Provider>
      </div>
    </main>
  );
}

function Invitation(): ReactNode {
  const t = useT();
  const { invitation, load } = InvitationStore.useWatch();
  const session = SessionStore.useSelect((state) => state.session);
  const me = session.status === "signed-in" ? session.user : undefined;

  if (invitation.status === "failed") {
    return <ErrorState title={t("Could not open this invite")} error={invitation.error} onRetry={load} />;
  }
  if (invitation.status === "loading" || session.status === "loading") return <Spinner />;
  if (invitation.status === "closed" && me) return <Rejoin me={me} />;
  if (invitation.status !== "open") {
    return (
      <>
        <Heading title={t("This invite no longer works")}>
          {t(
            "It has been used, revoked or replaced by a newer one, is more than {days, plural, one {# day} other {# days}} old, or is from before you left the team. Look for a newer mail, or ask whoever invited you for a new link.",
            { days: teamLimits.inviteDays },
          )}
        </Heading>
        <ButtonLink href={me ? "/team" : "/sign-in"}>{me ? t("Go to my teams") : t("Sign in")}</ButtonLink>
      </>
    );
  }

  return (
    <>
      <Heading title={t("Join {team}", { team: invitation.teamName })}>
        {t("You are invited with the role {role}.", { role: t(roleName(invitation.role)) })}{" "}
        {t(teamRoles[invitation.role].hint)}
      </Heading>
      {me ? (
        <Accept me={me} />
      ) : (
        <div className="flex flex-col gap-3">
          <ButtonLink href="/sign-up?next=/invite">{t("Create an account")}</ButtonLink>
          <ButtonLink href="/sign-in?next=/invite" variant="secondary">
            {t("Sign in")}
          </ButtonLink>
        </div>
      )}
    </>
  );
}

function Heading({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <header>
      <h1 className="wrap-anywhere font-semibold text-xl tracking-tight">{title}</h1>
      <p className="mt-1 text-muted">{children}</p>
    </header>
  );
}

/** It may be this account that used the invite: in another tab, or as it was made. */
function Rejoin({ me }: { me: CurrentUser }): ReactNode {
  const { accept } = InvitationStore.useRead();
  const router = useRouter();

  useEffect(() => {
    // The store shows a refusal.
    accept(me.id).then(
      () => router.replace("/team"),
      () => undefined,
    );
  }, [accept, me.id, router]);

  return <Spinner />;
}

function Accept({ me }: { me: CurrentUser }): ReactNode {
  const t = useT();
  const { accept } = InvitationStore.useRead();
  const { signOut } = SessionStore.useRead();
  const router = useRouter();
  // An account that was just made by phone or by a provider has yet to get its name.
  const destination = useSearchParams().has("welcome") ? "/profile?welcome" : "/team";

  return (
    <>
      <Form schema={Empty} onSubmit={() => accept(me.id).then(() => router.replace(destination))}>
        <SubmitButton>{t("Join team")}</SubmitButton>
      </Form>
      <div className="flex flex-col items-center gap-1 text-center text-[13px] text-muted">
        <p className="wrap-anywhere">
          {t("Signed in as {account}", { account: accountLabel(me) })} ·{" "}
          <TextLink href={homePath} onClick={forgetInviteToken}>
            <span className="whitespace-nowrap">{t("Not now")}</span>
          </TextLink>
        </p>
        <ActionButton variant="ghost" size="small" action={signOut}>
          {t("Use another account")}
        </ActionButton>
      </div>
    </>
  );
}
