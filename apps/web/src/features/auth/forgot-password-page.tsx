"use client";

import { contract } from "@repo/models";
import { type ReactNode, useState } from "react";
import { Form, SubmitButton } from "#ui/form.tsx";
import { Redirect } from "#ui/redirect.tsx";
import { AuthCard } from "./auth-card.tsx";
import { AuthOptionsStore, AuthStore } from "./auth-store.ts";
import { EmailField } from "./email-field.tsx";

export function ForgotPasswordPage(): ReactNode {
  const { requestPasswordReset } = AuthStore.useRead();
  const isOffered = AuthOptionsStore.useSelect((state) => state.data?.canResetPassword);
  const [sentTo, setSentTo] = useState<string>();

  if (!isOffered) return <Redirect to="/sign-in" />;
  if (sentTo) {
    return (
      <AuthCard
        title="Check your mail"
        description={`If ${sentTo} has an account, a link is on its way. It works once, within an hour.`}
      />
    );
  }

  return (
    <AuthCard title="Reset your password" description="We will mail you a link to choose a new one.">
      <Form
        schema={contract.routes.requestPasswordReset.body}
        onSubmit={(values) => requestPasswordReset(values).then(() => setSentTo(values.email))}
      >
        <EmailField autoFocus />
        <SubmitButton>Send link</SubmitButton>
      </Form>
    </AuthCard>
  );
}
