import { contract } from "@repo/models";
import type { ReactNode } from "react";
import { hasCode, useT } from "#kit";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { AuthCard } from "../auth-card.tsx";
import { AuthStore } from "../auth-store.ts";

type Props = { challenge: string; footer: ReactNode; onExpired(): void };

export function SecondFactorStep({ challenge, footer, onExpired }: Props): ReactNode {
  const t = useT();
  const { verifyTwoFactor } = AuthStore.useRead();
  const { show } = ToastStore.useRead();

  function leaveIfExpired(error: unknown): void {
    if (!hasCode(error, "UNAUTHORIZED")) throw error;
    show({ text: t("That took too long, or too many codes were wrong. Sign in again."), isError: true });
    onExpired();
  }

  return (
    <AuthCard
      title={t("One more step")}
      description={t("Enter the code from your authenticator app.")}
      footer={footer}
    >
      <Form
        schema={contract.routes.verifyTwoFactor.body}
        onSubmit={(values) => verifyTwoFactor(values).catch(leaveIfExpired)}
      >
        <input type="hidden" name="challenge" value={challenge} />
        {/* No numeric keyboard, since a backup code has letters. */}
        <Field
          name="code"
          label={t("Code")}
          dir="ltr"
          hint={t("Without the app, use one of your backup codes.")}
          autoComplete="one-time-code"
          autoCapitalize="none"
          autoCorrect="off"
          spellCheck={false}
          autoFocus
        />
        <SubmitButton>{t("Continue")}</SubmitButton>
      </Form>
    </AuthCard>
  );
}
