import { type AuthOptions, contract } from "@repo/models";
import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "#ui/action-button.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { Me } from "../me-store.ts";
import { NewPasswordField } from "../new-password-field.tsx";
import { Row } from "./row.tsx";
import { SecurityStore } from "./security-store.ts";

export function PasswordSection(props: { options: AuthOptions; hasPassword: boolean }): ReactNode {
  if (props.hasPassword) return <ChangePassword />;
  // The first password comes by mail, to an address that the account has or can add.
  return props.options.canResetPassword && props.options.canVerifyEmail && <SetPassword />;
}

function ChangePassword(): ReactNode {
  const { changePassword } = SecurityStore.useRead();
  const { show } = ToastStore.useRead();
  const pendingEmail = SecurityStore.useSelect((state) => state.methods?.pendingEmail);
  const alsoCancels = pendingEmail ? ", and cancels the change of your address" : "";

  return (
    <SettingsSection title="Password" description={`Changing it signs out your other devices${alsoCancels}.`}>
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
        <NewPasswordField />
        <SubmitButton variant="secondary" size="small" className="self-end">
          Change password
        </SubmitButton>
      </Form>
    </SettingsSection>
  );
}

function SetPassword(): ReactNode {
  const { email } = Me.useWatch();
  const { requestPasswordReset } = SecurityStore.useRead();
  const { show } = ToastStore.useRead();
  const howToSet =
    "We will mail you a link. Open it in this browser: elsewhere it may remove your other ways in.";

  return (
    <SettingsSection title="Password" description="Setting one signs you out everywhere.">
      <ul>
        <Row
          icon={KeyRound}
          title="No password"
          note={email ? howToSet : "To set one, first add an address."}
        >
          {email && (
            <ActionButton
              variant="secondary"
              size="small"
              action={() =>
                requestPasswordReset({ email }).then(() => show({ text: `A link is on its way to ${email}` }))
              }
            >
              Set a password
            </ActionButton>
          )}
        </Row>
      </ul>
    </SettingsSection>
  );
}
