"use client";

import { ApiError } from "@repo/client";
import { type CurrentUser, limits } from "@repo/models";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { hasCode, useT } from "#kit";
import { Button, ButtonLink, TextLink } from "#ui/button.tsx";
import { describeError } from "#ui/describe-error.ts";
import { Spinner } from "#ui/states.tsx";
import { AuthCard } from "../auth-card.tsx";
import { AuthStore } from "../auth-store.ts";
import { signInPathFor } from "../return-path.ts";
import { SessionStore } from "../session-store.ts";
import { SendLinkForm } from "./send-link-form.tsx";
import { VerificationStore } from "./verification-store.ts";

export function VerifyEmailPage(): ReactNode {
  const t = useT();
  const token = useSearchParams().get("token");
  const me = SessionStore.useSelect(({ session }) => ("user" in session ? session.user : undefined));

  if (!token)
    return (
      <DeadLink
        me={me}
        title={t("This link is incomplete")}
        reason={t("Open the whole link from the mail.")}
      />
    );
  return (
    <VerificationStore.Provider input={token}>
      <Verification me={me} />
    </VerificationStore.Provider>
  );
}

function ToSecurity(): ReactNode {
  const t = useT();
  return <TextLink href="/security">{t("Go to Security")}</TextLink>;
}

function Verification({ me }: { me?: CurrentUser }): ReactNode {
  const t = useT();
  const { outcome, verify } = VerificationStore.useWatch();
  const destination = AuthStore.useSelect((state) => state.destination);

  if (outcome.status === "loading") {
    return (
      <AuthCard title={t("Verifying your address")} description={t("This takes a moment.")} footer={null}>
        <Spinner />
      </AuthCard>
    );
  }
  if (outcome.status === "verified") {
    return (
      <AuthCard
        title={t("Address verified")}
        description={t("{email} is confirmed as yours.", { email: outcome.email })}
        footer={null}
      >
        <ButtonLink href={me ? destination : signInPathFor(destination)}>
          {me ? t("Continue") : t("Sign in")}
        </ButtonLink>
      </AuthCard>
    );
  }

  const { error } = outcome;
  const canRetry = error instanceof ApiError && error.isTemporary;
  if (canRetry || hasCode(error, "CONFLICT")) {
    return (
      <AuthCard
        title={t("Could not verify your address")}
        description={describeError(error)}
        footer={me && <ToSecurity />}
      >
        {canRetry && <Button onClick={verify}>{t("Try again")}</Button>}
      </AuthCard>
    );
  }
  const reason = t(
    "It has been used, replaced or cancelled, or is more than {hours, plural, one {# hour} other {# hours}} old.",
    { hours: limits.emailLinkSeconds / 3600 },
  );
  return <DeadLink me={me} title={t("This link no longer works")} reason={reason} />;
}

function DeadLink({ me, title, reason }: { me?: CurrentUser; title: string; reason: string }): ReactNode {
  const t = useT();
  if (!me || (me.email && !me.isEmailVerified)) {
    return (
      <AuthCard
        title={title}
        description={me ? reason : `${reason} ${t("If you have opened it before, just sign in.")}`}
        footer={me && <ToSecurity />}
      >
        <SendLinkForm email={me?.email ?? undefined} />
      </AuthCard>
    );
  }

  const advice = me.email
    ? t("Your address, {email}, is verified already. For a new address, ask for a new link.", {
        email: me.email,
      })
    : t("For a new address, ask for a new link.");
  return (
    <AuthCard title={title} description={`${reason} ${advice}`} footer={null}>
      <ButtonLink href="/security">{t("Go to Security")}</ButtonLink>
    </AuthCard>
  );
}
