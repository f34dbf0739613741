import { type AuthOptions, contract } from "@repo/models";
import { Mail } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { Button } from "#ui/button.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { EmailField } from "../email-field.tsx";
import { Me } from "../me-store.ts";
import { PasswordDialog } from "./password-dialog.tsx";
import { Badge, Row } from "./row.tsx";
import { SecurityStore } from "./security-store.ts";

export function EmailSection({ options: { canVerifyEmail } }: { options: AuthOptions }): ReactNode {
  const t = useT();
  const { email, isEmailVerified } = Me.useWatch();
  const { sendVerificationEmail, requestEmailChange, cancelEmailChange } = SecurityStore.useRead();
  const pendingEmail = SecurityStore.useSelect((state) => state.methods?.pendingEmail);
  const { show } = ToastStore.useRead();
  const [isChanging, setIsChanging] = useState(false);
  const canVerify = email !== null && !isEmailVerified && canVerifyEmail;

  return (
    <SettingsSection
      title={t("Email address")}
      description={
        canVerifyEmail
          ? t("Where mail about your account goes.")
          : t("This server cannot verify or change it.")
      }
    >
      <ul>
        <Row
          icon={Mail}
          title={email ?? t("No address yet")}
          badge={
            isEmailVerified ? (
              <Badge>{t("Verified")}</Badge>
            ) : (
              canVerify && <Badge isWarning>{t("Not verified")}</Badge>
            )
          }
        >
          {canVerify && (
            <ActionButton
              variant="secondary"
              size="small"
              action={() =>
                sendVerificationEmail({ email }).then(() =>
                  show({ text: t("A link is on its way to {email}", { email }) }),
                )
              }
            >
              {t("Send link")}
            </ActionButton>
          )}
          {canVerifyEmail && (
            <Button variant="secondary" size="small" onClick={() => setIsChanging(true)}>
              {email ? t("Change", { $context: "verb" }) : t("Add address")}
            </Button>
          )}
        </Row>
      </ul>
      {pendingEmail && (
        <div className="flex flex-col gap-2 rounded-lg bg-accent-soft p-3">
          <p role="status" className="wrap-anywhere text-[13px] text-accent-ink">
            {t("Open the link that we sent to {email}. Until then, nothing changes.", {
              email: pendingEmail,
            })}
          </p>
          <ActionButton variant="secondary" size="small" className="self-end" action={cancelEmailChange}>
            {t("Cancel change")}
          </ActionButton>
        </div>
      )}
      {isChanging && (
        <PasswordDialog
          title={email ? t("Change your address") : t("Add an address")}
          description={t("The new one becomes yours once you open the link that we mail to it.")}
          schema={contract.routes.requestEmailChange.body}
          confirmLabel={t("Send link")}
          onConfirm={async (values) => {
            await requestEmailChange(values);
            setIsChanging(false);
          }}
          onClose={() => setIsChanging(false)}
        >
          <EmailField label={t("New address")} />
        </PasswordDialog>
      )}
    </SettingsSection>
  );
}
