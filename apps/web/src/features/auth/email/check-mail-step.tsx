import type { ReactNode } from "react";
import { AuthCard } from "../auth-card.tsx";
import { SendLinkForm } from "./send-link-form.tsx";

/** After a passkey or a provider, the address is not known here. */
export function CheckMailStep({ email, footer }: { email?: string; footer: ReactNode }): ReactNode {
  return (
    <AuthCard
      title="Check your mail"
      description={`We sent a link to ${email ?? "your address"}. Open it to verify the address, and then sign in.`}
      footer={footer}
    >
      <SendLinkForm email={email} />
    </AuthCard>
  );
}
