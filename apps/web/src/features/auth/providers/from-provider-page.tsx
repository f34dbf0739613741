"use client";

import type { ReactNode } from "react";
import { hasCode, type Translate, useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { ButtonLink } from "#ui/button.tsx";
import { describeError } from "#ui/describe-error.ts";
import { Redirect } from "#ui/redirect.tsx";
import { Spinner } from "#ui/states.tsx";
import { AuthCard } from "../auth-card.tsx";
import { AuthOptionsStore, AuthStore } from "../auth-store.ts";
import { signInPathFor } from "../return-path.ts";
import { SessionStore } from "../session-store.ts";
import { ProviderAnswerStore } from "./answer-store.ts";
import type { Visit } from "./visit.ts";

/** Where every visit to a provider ends, whether it was to sign in or to link. */
export function FromProviderPage(): ReactNode {
  return (
    <ProviderAnswerStore.Provider>
      <Answer />
    </ProviderAnswerStore.Provider>
  );
}

function Answer(): ReactNode {
  const t = useT();
  const { status, visit, error } = ProviderAnswerStore.useWatch();
  const isSignedIn = SessionStore.useSelect((state) => state.session.status === "signed-in");

  if (status !== "failed") {
    return (
      <AuthCard title={t("Almost there")} description={t("This takes a moment.")} footer={null}>
        <Spinner />
        {status === "linked" && visit && <Redirect to={visit.destination} />}
      </AuthCard>
    );
  }

  return (
    <AuthCard title={failureTitle(t, visit)} description={describeError(error)} footer={null}>
      <div className="flex flex-col gap-2.5">
        {isSignedIn ? (
          <ButtonLink href="/security">{t("Go to Security")}</ButtonLink>
        ) : (
          <WaysOut visit={visit} error={error} />
        )}
      </div>
    </AuthCard>
  );
}

function failureTitle(t: Translate, visit: Visit | undefined): string {
  if (!visit) return t("Could not finish signing in");
  const provider = visit.provider.name;
  return visit.purpose === "link"
    ? t("Could not link {provider}", { provider })
    : t("Could not sign in with {provider}", { provider });
}

function WaysOut({ visit, error }: { visit?: Visit; error: unknown }): ReactNode {
  const t = useT();
  const { destination, visitProvider } = AuthStore.useWatch();
  const canResetPassword = AuthOptionsStore.useSelect((state) => state.data?.canResetPassword);
  const hasAccount = hasCode(error, "CONFLICT");
  const mayWorkNextTime = visit?.purpose === "sign-in" && !hasAccount;

  return (
    <>
      {mayWorkNextTime && (
        <ActionButton action={() => visitProvider(visit.provider)}>{t("Try again")}</ActionButton>
      )}
      <ButtonLink href={signInPathFor(destination)} variant={mayWorkNextTime ? "secondary" : "primary"}>
        {t("Back to sign in")}
      </ButtonLink>
      {hasAccount && canResetPassword && (
        <ButtonLink href="/forgot-password" variant="secondary">
          {t("Reset my password")}
        </ButtonLink>
      )}
    </>
  );
}
