import { contract, limits } from "@repo/models";
import type { ReactNode } from "react";
import { Field } from "../../ui/field.tsx";
import { Form, SubmitButton } from "../../ui/form.tsx";
import { ToastStore } from "../../ui/toast-store.ts";
import { AccountStore } from "./account-store.ts";

export function PasswordForm(): ReactNode {
  const { changePassword } = AccountStore.useRead();
  const { show } = ToastStore.useRead();

  return (
    <Form
      schema={contract.routes.changePassword.body}
      onSubmit={async (passwords, form) => {
        await changePassword(passwords);
        form.reset();
        show({ text: "Password changed" });
      }}
    >
      <Field
        name="currentPassword"
        label="Current password"
        type="password"
        autoComplete="current-password"
      />
      <Field
        name="newPassword"
        label="New password"
        type="password"
        autoComplete="new-password"
        hint={`At least ${limits.minPassword} characters`}
      />
      <SubmitButton variant="secondary" className="self-end">
        Change password
      </SubmitButton>
    </Form>
  );
}
