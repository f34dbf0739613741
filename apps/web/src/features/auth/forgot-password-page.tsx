"use client";

import { contract } from "@repo/models";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { Form, SubmitButton } from "#ui/form.tsx";
import { Redirect } from "#ui/redirect.tsx";
import { AuthCard } from "./auth-card.tsx";
import { AuthOptionsStore, AuthStore } from "./auth-store.ts";
import { EmailField } from "./email-field.tsx";

export function ForgotPasswordPage(): ReactNode {
  const t = useT();
  const { requestPasswordReset } = AuthStore.useRead();
  const isOffered = AuthOptionsStore.useSelect((state) => state.data?.canResetPassword);
  const [sentTo, setSentTo] = useState<string>();

  if (!isOffered) return <Redirect to="/sign-in" />;
  if (sentTo) {
    return (
      <AuthCard
        title={t("Check your mail")}
        description={t("If {email} has an account, a link is on its way. It works once, within an hour.", {
          email: sentTo,
        })}
      />
    );
  }

  return (
    <AuthCard
      title={t("Reset your password")}
      description={t("We will mail you a link to choose a new one.")}
    >
      <Form
        schema={contract.routes.requestPasswordReset.body}
        onSubmit={(values) => requestPasswordReset(values).then(() => setSentTo(values.email))}
      >
        <EmailField autoFocus />
        <SubmitButton>{t("Send link")}</SubmitButton>
      </Form>
    </AuthCard>
  );
}
