"use client";

import { contract } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { TextLink } from "#ui/button.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { AuthCard } from "./auth-card.tsx";
import { AuthOptionsStore, AuthStore } from "./auth-store.ts";
import { EmailField } from "./email-field.tsx";
import { OtherWays } from "./other-ways.tsx";
import { withReturnPath } from "./return-path.ts";

export function SignInPage(): ReactNode {
  const t = useT();
  const { signIn, destination } = AuthStore.useWatch();
  const options = AuthOptionsStore.useSelect((state) => state.data);

  return (
    <AuthCard
      title={t("Sign in")}
      description={t("Welcome back.")}
      footer={
        <>
          {t("New here?")}{" "}
          <TextLink href={withReturnPath("/sign-up", destination)}>{t("Create an account")}</TextLink>
        </>
      }
    >
      <Form schema={contract.routes.signIn.body} onSubmit={(values) => signIn(values)}>
        <EmailField />
        <Field name="password" label={t("Password")} type="password" autoComplete="current-password" />
        <SubmitButton>{t("Sign in")}</SubmitButton>
      </Form>
      {options?.canResetPassword && (
        <p className="-mt-1 text-center text-[13px]">
          <TextLink href={withReturnPath("/forgot-password", destination)}>
            {t("Forgot your password?")}
          </TextLink>
        </p>
      )}
      <OtherWays withPasskey />
      {options && options.demoAccounts.length > 0 && (
        <section className="border-t pt-4">
          <h2 className="mb-3 text-center text-[13px] text-muted">{t("Or try a demo account")}</h2>
          <div className="grid grid-cols-2 gap-2">
            {options.demoAccounts.map(({ name, email, password }) => (
              <ActionButton
                key={email}
                variant="secondary"
                size="small"
                action={() => signIn({ email, password })}
              >
                {name}
              </ActionButton>
            ))}
          </div>
        </section>
      )}
    </AuthCard>
  );
}
