"use client";

import { contract, limits } from "@repo/models";
import type { ReactNode } from "react";
import { TextLink } from "../../ui/button.tsx";
import { Field } from "../../ui/field.tsx";
import { Form, SubmitButton } from "../../ui/form.tsx";
import { AuthCard } from "./auth-card.tsx";
import { AuthStore } from "./auth-store.ts";
import { EmailField } from "./email-field.tsx";
import { withReturnPath } from "./return-path.ts";

export function SignUpPage(): ReactNode {
  const { signUp, destination } = AuthStore.useRead();

  return (
    <AuthCard
      title="Create an account"
      description="Others will see your name and username."
      footer={
        <>
          Have an account? <TextLink href={withReturnPath("/sign-in", destination)}>Sign in</TextLink>
        </>
      }
    >
      <Form schema={contract.routes.signUp.body} onSubmit={(values) => signUp(values)}>
        <Field name="name" label="Name" autoComplete="name" />
        <Field name="username" label="Username" autoComplete="nickname" autoCapitalize="none" />
        <EmailField />
        <Field
          name="password"
          label="Password"
          type="password"
          autoComplete="new-password"
          hint={`At least ${limits.minPassword} characters`}
        />
        <SubmitButton>Create account</SubmitButton>
      </Form>
    </AuthCard>
  );
}
