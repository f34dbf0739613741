"use client";

import { contract, limits } from "@repo/models";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { Button } from "#ui/button.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { Redirect } from "#ui/redirect.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { AuthCard } from "./auth-card.tsx";
import { AuthOptionsStore, AuthStore } from "./auth-store.ts";

export function PhonePage(): ReactNode {
  const t = useT();
  const { sendPhoneCode, inviteToken } = AuthStore.useWatch();
  const needsInvite = AuthOptionsStore.useSelect((state) => state.data?.needsInvite);
  const isOffered = AuthOptionsStore.useSelect((state) => state.data?.canUsePhone);
  const [phoneNumber, setPhoneNumber] = useState<string>();

  if (!isOffered) return <Redirect to="/sign-in" />;
  if (phoneNumber) return <CodeStep phoneNumber={phoneNumber} onBack={() => setPhoneNumber(undefined)} />;

  return (
    <AuthCard
      title={t("Continue with phone")}
      description={
        needsInvite && !inviteToken
          ? t("We will text you a code. A new number needs an invite.")
          : t("We will text you a code. A new number gets a new account.")
      }
    >
      <Form
        schema={contract.routes.sendPhoneCode.body}
        onSubmit={(values) => sendPhoneCode(values).then(() => setPhoneNumber(values.phoneNumber))}
      >
        <Field
          name="phoneNumber"
          label={t("Phone number")}
          type="tel"
          dir="ltr"
          autoComplete="tel"
          placeholder={t("+1 555 010 0123", { $context: "example of a phone number" })}
          autoFocus
        />
        <SubmitButton>{t("Send code")}</SubmitButton>
      </Form>
    </AuthCard>
  );
}

function CodeStep({ phoneNumber, onBack }: { phoneNumber: string; onBack(): void }): ReactNode {
  const t = useT();
  const { sendPhoneCode, signInWithPhone } = AuthStore.useRead();
  const { show } = ToastStore.useRead();
  const resend = (): Promise<void> =>
    sendPhoneCode({ phoneNumber }).then(() => show({ text: t("A new code is on its way") }));

  return (
    <AuthCard
      title={t("Enter your code")}
      description={t(
        "We sent {digits, plural, one {# digit} other {# digits}} to {phoneNumber}. They work for {minutes, plural, one {# minute} other {# minutes}}.",
        { digits: limits.phoneCodeDigits, phoneNumber, minutes: limits.phoneCodeSeconds / 60 },
      )}
    >
      <Form schema={contract.routes.signInWithPhone.body} onSubmit={(values) => signInWithPhone(values)}>
        <input type="hidden" name="phoneNumber" value={phoneNumber} />
        <Field
          name="code"
          label={t("Code")}
          dir="ltr"
          inputMode="numeric"
          autoComplete="one-time-code"
          autoFocus
        />
        <SubmitButton>{t("Continue")}</SubmitButton>
      </Form>
      <div className="flex flex-wrap justify-between">
        <Button variant="ghost" size="small" onClick={onBack}>
          {t("Change number")}
        </Button>
        <ActionButton variant="ghost" size="small" action={resend}>
          {t("Send a new code")}
        </ActionButton>
      </div>
    </AuthCard>
  );
}
