import { type AuthOptions, contract } from "@repo/models";
import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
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
  const t = useT();
  const { changePassword } = SecurityStore.useRead();
  const { show } = ToastStore.useRead();
  const pendingEmail = SecurityStore.useSelect((state) => state.methods?.pendingEmail);
  const description = pendingEmail
    ? t("Changing it signs out your other devices, and cancels the change of your address.")
    : t("Changing it signs out your other devices.");

  return (
    <SettingsSection title={t("Password")} description={description}>
      <Form
        schema={contract.routes.changePassword.body}
        onSubmit={async (passwords, form) => {
          await changePassword(passwords);
          form.reset();
          show({ text: t("Password changed") });
        }}
      >
        <Field
          name="currentPassword"
          label={t("Current password")}
          type="password"
          autoComplete="current-password"
        />
        <NewPasswordField />
        <SubmitButton variant="secondary" size="small" className="self-end">
          {t("Change password")}
        </SubmitButton>
      </Form>
    </SettingsSection>
  );
}

function SetPassword(): ReactNode {
  const t = useT();
  const { email } = Me.useWatch();
  const { requestPasswordReset } = SecurityStore.useRead();
  const { show } = ToastStore.useRead();
  const howToSet = t(
    "We will mail you a link. Open it in this browser: elsewhere it may remove your other ways in.",
  );

  return (
    <SettingsSection title={t("Password")} description={t("Setting one signs you out everywhere.")}>
      <ul>
        <Row
          icon={KeyRound}
          title={t("No password")}
          note={email ? howToSet : t("To set one, first add an address.")}
        >
          {email && (
            <ActionButton
              variant="secondary"
              size="small"
              action={() =>
                requestPasswordReset({ email }).then(() =>
                  show({ text: t("A link is on its way to {email}", { email }) }),
                )
              }
            >
              {t("Set a password")}
            </ActionButton>
          )}
        </Row>
      </ul>
    </SettingsSection>
  );
}
