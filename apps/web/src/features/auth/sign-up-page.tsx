"use client";

import { contract } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { TextLink } from "#ui/button.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { AuthCard } from "./auth-card.tsx";
import { AuthOptionsStore, AuthStore } from "./auth-store.ts";
import { EmailField } from "./email-field.tsx";
import { NewPasswordField } from "./new-password-field.tsx";
import { OtherWays } from "./other-ways.tsx";
import { withReturnPath } from "./return-path.ts";

export function SignUpPage(): ReactNode {
  const t = useT();
  const { signUp, destination, inviteToken } = AuthStore.useWatch();
  const options = AuthOptionsStore.useSelect((state) => state.data);
  const footer = (
    <>
      {t("Have an account?")}{" "}
      <TextLink href={withReturnPath("/sign-in", destination)}>{t("Sign in")}</TextLink>
    </>
  );

  if (options?.needsInvite && !inviteToken) {
    return (
      <AuthCard
        title={t("You need an invite")}
        description={t(
          "New accounts here are by invite only. Ask someone in your team for a link, and open it to create yours.",
        )}
        footer={footer}
      />
    );
  }

  return (
    <AuthCard
      title={t("Create an account")}
      description={t("Others will see your name and username.")}
      footer={footer}
    >
      <Form schema={contract.routes.signUp.body} onSubmit={(values) => signUp(values)}>
        <Field name="name" label={t("Name")} autoComplete="name" />
        <Field name="username" label={t("Username")} autoComplete="nickname" autoCapitalize="none" />
        <EmailField hint={options?.canVerifyEmail ? t("We will mail you a link to verify it.") : undefined} />
        <NewPasswordField name="password" label={t("Password")} />
        <SubmitButton>{t("Create account")}</SubmitButton>
      </Form>
      <OtherWays />
    </AuthCard>
  );
}
