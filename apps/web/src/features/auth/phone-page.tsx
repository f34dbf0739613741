"use client";

import { contract, limits } from "@repo/models";
import { type ReactNode, useState } from "react";
import { ActionButton } from "#ui/action-button.tsx";
import { Button } from "#ui/button.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { Redirect } from "#ui/redirect.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { AuthCard } from "./auth-card.tsx";
import { AuthOptionsStore, AuthStore } from "./auth-store.ts";

export function PhonePage(): ReactNode {
  const { sendPhoneCode, inviteToken } = AuthStore.useWatch();
  const needsInvite = AuthOptionsStore.useSelect((state) => state.data?.needsInvite);
  const isOffered = AuthOptionsStore.useSelect((state) => state.data?.canUsePhone);
  const [phoneNumber, setPhoneNumber] = useState<string>();

  if (!isOffered) return <Redirect to="/sign-in" />;
  if (phoneNumber) return <CodeStep phoneNumber={phoneNumber} onBack={() => setPhoneNumber(undefined)} />;

  return (
    <AuthCard
      title="Continue with phone"
      description={`We will text you a code. A new number ${needsInvite && !inviteToken ? "needs an invite" : "gets a new account"}.`}
    >
      <Form
        schema={contract.routes.sendPhoneCode.body}
        onSubmit={(values) => sendPhoneCode(values).then(() => setPhoneNumber(values.phoneNumber))}
      >
        <Field
          name="phoneNumber"
          label="Phone number"
          type="tel"
          autoComplete="tel"
          placeholder="+1 555 010 0123"
          autoFocus
        />
        <SubmitButton>Send code</SubmitButton>
      </Form>
    </AuthCard>
  );
}

function CodeStep({ phoneNumber, onBack }: { phoneNumber: string; onBack(): void }): ReactNode {
  const { sendPhoneCode, signInWithPhone } = AuthStore.useRead();
  const { show } = ToastStore.useRead();
  const resend = (): Promise<void> =>
    sendPhoneCode({ phoneNumber }).then(() => show({ text: "A new code is on its way" }));

  return (
    <AuthCard
      title="Enter your code"
      description={`We sent ${limits.phoneCodeDigits} digits to ${phoneNumber}. They work for ${limits.phoneCodeSeconds / 60} minutes.`}
    >
      <Form schema={contract.routes.signInWithPhone.body} onSubmit={(values) => signInWithPhone(values)}>
        <input type="hidden" name="phoneNumber" value={phoneNumber} />
        <Field name="code" label="Code" inputMode="numeric" autoComplete="one-time-code" autoFocus />
        <SubmitButton>Continue</SubmitButton>
      </Form>
      <div className="flex justify-between">
        <Button variant="ghost" size="small" onClick={onBack}>
          Change number
        </Button>
        <ActionButton variant="ghost" size="small" action={resend}>
          Send a new code
        </ActionButton>
      </div>
    </AuthCard>
  );
}
