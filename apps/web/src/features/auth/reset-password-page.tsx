"use client";

import { contract } from "@repo/models";
import { useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { ButtonLink, TextLink } from "#ui/button.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { AuthCard } from "./auth-card.tsx";
import { AuthStore } from "./auth-store.ts";
import { NewPasswordField } from "./new-password-field.tsx";

const askAgain = <TextLink href="/forgot-password">Ask for a new link</TextLink>;

export function ResetPasswordPage(): ReactNode {
  const { resetPassword } = AuthStore.useRead();
  const token = useSearchParams().get("token");
  const [isDone, setIsDone] = useState(false);

  if (!token) {
    return (
      <AuthCard
        title="This link is incomplete"
        description="Open the whole link from the mail."
        footer={askAgain}
      />
    );
  }
  if (isDone) {
    return (
      <AuthCard title="Password changed" description="You have been signed out everywhere." footer={null}>
        <ButtonLink href="/sign-in">Sign in</ButtonLink>
      </AuthCard>
    );
  }

  return (
    <AuthCard title="Choose a new password" description="This signs you out everywhere." footer={askAgain}>
      <Form
        schema={contract.routes.resetPassword.body}
        onSubmit={(values) => resetPassword(values).then(() => setIsDone(true))}
      >
        <input type="hidden" name="token" value={token} />
        <NewPasswordField autoFocus />
        <SubmitButton>Change password</SubmitButton>
      </Form>
    </AuthCard>
  );
}
