import type { ReactNode } from "react";
import { useT } from "#kit";
import { AuthCard } from "../auth-card.tsx";
import { SendLinkForm } from "./send-link-form.tsx";

/** After a passkey or a provider, the address is not known here. */
export function CheckMailStep({ email, footer }: { email?: string; footer: ReactNode }): ReactNode {
  const t = useT();
  return (
    <AuthCard
      title={t("Check your mail")}
      description={
        email
          ? t("We sent a link to {email}. Open it to verify the address, and then sign in.", { email })
          : t("We sent a link to your address. Open it to verify the address, and then sign in.")
      }
      footer={footer}
    >
      <SendLinkForm email={email} />
    </AuthCard>
  );
}
