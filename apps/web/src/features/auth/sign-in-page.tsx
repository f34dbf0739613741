"use client";

import { contract } from "@repo/models";
import type { ReactNode } from "react";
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
  const { signIn, destination } = AuthStore.useWatch();
  const options = AuthOptionsStore.useSelect((state) => state.data);

  return (
    <AuthCard
      title="Sign in"
      description="Welcome back."
      footer={
        <>
          New here? <TextLink href={withReturnPath("/sign-up", destination)}>Create an account</TextLink>
        </>
      }
    >
      <Form schema={contract.routes.signIn.body} onSubmit={(values) => signIn(values)}>
        <EmailField />
        <Field name="password" label="Password" type="password" autoComplete="current-password" />
        <SubmitButton>Sign in</SubmitButton>
      </Form>
      {options?.canResetPassword && (
        <p className="-mt-1 text-center text-[13px]">
          <TextLink href={withReturnPath("/forgot-password", destination)}>Forgot your password?</TextLink>
        </p>
      )}
      <OtherWays withPasskey />
      {options && options.demoAccounts.length > 0 && (
        <section className="border-t pt-4">
          <h2 className="mb-3 text-center text-[13px] text-muted">Or try a demo account</h2>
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
