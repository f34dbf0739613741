"use client";

import { ApiError } from "@repo/client";
import { contract, type PasswordResetPreview } from "@repo/models";
import { definePromise } from "@repo/provider";
import { useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { ApiClient, hasCode, useT } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { Notice } from "#ui/notice.tsx";
import { ErrorState, Spinner } from "#ui/states.tsx";
import { AuthCard } from "./auth-card.tsx";
import { AuthStore } from "./auth-store.ts";
import { NewPasswordField } from "./new-password-field.tsx";
import { signInPathFor } from "./return-path.ts";

const PreviewStore = definePromise<PasswordResetPreview, string>("PreviewStore", ({ read }, token) => {
  const { api } = read(ApiClient);
  return (signal) => api.previewPasswordReset({ token }, { signal });
});

export function ResetPasswordPage(): ReactNode {
  const t = useT();
  const token = useSearchParams().get("token");

  if (!token)
    return <DeadLink title={t("This link is incomplete")} reason={t("Open the whole link from the mail.")} />;
  return (
    <PreviewStore.Provider input={token}>
      <Reset token={token} />
    </PreviewStore.Provider>
  );
}

function Reset({ token }: { token: string }): ReactNode {
  const t = useT();
  const { resetPassword, destination } = AuthStore.useWatch();
  const { status, data, error, retry } = PreviewStore.useWatch();
  const [isDone, setIsDone] = useState(false);

  function noteFailure(failure: unknown): void {
    // The link has died since its preview, perhaps by an earlier try whose answer was lost.
    if (failure instanceof ApiError && failure.fields?.token) retry();
    else throw failure;
  }

  if (isDone) {
    return (
      <AuthCard
        title={t("Password changed")}
        description={t("You have been signed out everywhere.")}
        footer={null}
      >
        <ButtonLink href={signInPathFor(destination)}>{t("Sign in")}</ButtonLink>
      </AuthCard>
    );
  }
  if (status === "loading") return <Spinner />;
  if (hasCode(error, "VALIDATION_FAILED")) {
    const reason = t(
      "It has been used, or is more than an hour old. If you chose a password with it, sign in with that.",
    );
    return <DeadLink title={t("This link no longer works")} reason={reason} />;
  }
  // An API of an earlier release has no preview, and resets all the same.
  if (error && !hasCode(error, "NOT_FOUND"))
    return <ErrorState title={t("Could not check this link")} error={error} onRetry={retry} />;

  const description = data
    ? t("For {email}. This signs you out everywhere.", { email: data.email })
    : t("This signs you out everywhere.");
  return (
    <AuthCard title={t("Choose a new password")} description={description}>
      {data && data.removes.length > 0 && (
        <Notice>
          {t(
            "This also removes the account's {waysIn}, in case someone else signed up with your address. To prevent that, sign in first, and open this link again.",
            { waysIn: data.removes.map((way) => t(way)) },
          )}
        </Notice>
      )}
      {data?.secondFactorLapsesInDays && (
        <Notice>
          {t(
            "The second factor will be turned off in {days, plural, one {# day} other {# days}}, in case someone else signed up with your address. If it is yours, sign in with a code before then, and it stays on.",
            { days: data.secondFactorLapsesInDays },
          )}
        </Notice>
      )}
      <Form
        schema={contract.routes.resetPassword.body}
        onSubmit={(values) => resetPassword(values).then(() => setIsDone(true), noteFailure)}
      >
        <input type="hidden" name="token" value={token} />
        <NewPasswordField autoFocus />
        <SubmitButton>{t("Change password")}</SubmitButton>
      </Form>
    </AuthCard>
  );
}

function DeadLink({ title, reason }: { title: string; reason: string }): ReactNode {
  const t = useT();
  return (
    <AuthCard title={title} description={reason}>
      <ButtonLink href="/forgot-password">{t("Ask for a new link")}</ButtonLink>
    </AuthCard>
  );
}
