import { contract } from "@repo/models";
import type { ReactNode } from "react";
import { Form, SubmitButton } from "#ui/form.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { AuthStore } from "../auth-store.ts";
import { EmailField } from "../email-field.tsx";

/** Mails a new link to verify an address, which it asks for unless it is given. */
export function SendLinkForm({ email }: { email?: string }): ReactNode {
  const { sendVerificationEmail } = AuthStore.useRead();
  const { show } = ToastStore.useRead();

  return (
    <Form
      schema={contract.routes.sendVerificationEmail.body}
      onSubmit={async (values) => {
        await sendVerificationEmail(values);
        const lead = email ? "A" : `If ${values.email} has yet to be verified, a`;
        show({ text: `${lead} new link is on its way` });
      }}
    >
      {email ? <input type="hidden" name="email" value={email} /> : <EmailField />}
      <SubmitButton variant="secondary">Send a new link</SubmitButton>
    </Form>
  );
}
