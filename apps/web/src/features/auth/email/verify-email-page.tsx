"use client";

import { ApiError } from "@repo/client";
import { type CurrentUser, limits } from "@repo/models";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { hasCode } from "#kit";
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
  const token = useSearchParams().get("token");
  const me = SessionStore.useSelect(({ session }) => ("user" in session ? session.user : undefined));

  if (!token)
    return <DeadLink me={me} title="This link is incomplete" reason="Open the whole link from the mail." />;
  return (
    <VerificationStore.Provider input={token}>
      <Verification me={me} />
    </VerificationStore.Provider>
  );
}

const toSecurity = <TextLink href="/security">Go to Security</TextLink>;

function Verification({ me }: { me?: CurrentUser }): ReactNode {
  const { outcome, verify } = VerificationStore.useWatch();
  const destination = AuthStore.useSelect((state) => state.destination);

  if (outcome.status === "loading") {
    return (
      <AuthCard title="Verifying your address" description="This takes a moment." footer={null}>
        <Spinner />
      </AuthCard>
    );
  }
  if (outcome.status === "verified") {
    return (
      <AuthCard
        title="Address verified"
        description={`${outcome.email} is confirmed as yours.`}
        footer={null}
      >
        <ButtonLink href={me ? destination : signInPathFor(destination)}>
          {me ? "Continue" : "Sign in"}
        </ButtonLink>
      </AuthCard>
    );
  }

  const { error } = outcome;
  const canRetry = error instanceof ApiError && error.isTemporary;
  if (canRetry || hasCode(error, "CONFLICT")) {
    return (
      <AuthCard
        title="Could not verify your address"
        description={describeError(error)}
        footer={me && toSecurity}
      >
        {canRetry && <Button onClick={verify}>Try again</Button>}
      </AuthCard>
    );
  }
  const reason = `It has been used, replaced or cancelled, or is more than ${limits.emailLinkSeconds / 3600} hours old.`;
  return <DeadLink me={me} title="This link no longer works" reason={reason} />;
}

function DeadLink({ me, title, reason }: { me?: CurrentUser; title: string; reason: string }): ReactNode {
  if (!me || (me.email && !me.isEmailVerified)) {
    return (
      <AuthCard
        title={title}
        description={me ? reason : `${reason} If you have opened it before, just sign in.`}
        footer={me && toSecurity}
      >
        <SendLinkForm email={me?.email ?? undefined} />
      </AuthCard>
    );
  }

  const state = me.email ? `Your address, ${me.email}, is verified already. ` : "";
  return (
    <AuthCard
      title={title}
      description={`${reason} ${state}For a new address, ask for a new link.`}
      footer={null}
    >
      <ButtonLink href="/security">Go to Security</ButtonLink>
    </AuthCard>
  );
}
