import { contract } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Form, SubmitButton } from "#ui/form.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { AuthStore } from "../auth-store.ts";
import { EmailField } from "../email-field.tsx";

/** Mails a new link to verify an address, which it asks for unless it is given. */
export function SendLinkForm({ email }: { email?: string }): ReactNode {
  const t = useT();
  const { sendVerificationEmail } = AuthStore.useRead();
  const { show } = ToastStore.useRead();

  return (
    <Form
      schema={contract.routes.sendVerificationEmail.body}
      onSubmit={async (values) => {
        await sendVerificationEmail(values);
        const text = email
          ? t("A new link is on its way")
          : t("If {email} has yet to be verified, a new link is on its way", { email: values.email });
        show({ text });
      }}
    >
      {email ? <input type="hidden" name="email" value={email} /> : <EmailField />}
      <SubmitButton variant="secondary">{t("Send a new link")}</SubmitButton>
    </Form>
  );
}
