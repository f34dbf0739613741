import { Fingerprint, Globe, Smartphone } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { ButtonLink } from "#ui/button.tsx";
import { AuthOptionsStore, AuthStore } from "./auth-store.ts";
import { browserHasPasskeys } from "./passkeys/prompts.ts";
import { withReturnPath } from "./return-path.ts";

/** The ways in besides a password. A passkey cannot make an account. */
export function OtherWays({ withPasskey = false }: { withPasskey?: boolean }): ReactNode {
  const t = useT();
  const { destination, visitProvider, signInWithPasskey } = AuthStore.useWatch();
  const options = AuthOptionsStore.useSelect((state) => state.data);
  if (!options) return null;
  const offersPasskey = withPasskey && options.canUsePasskeys && browserHasPasskeys();
  if (!offersPasskey && !options.canUsePhone && options.providers.length === 0) return null;

  return (
    <div className="flex flex-col gap-2.5">
      <p className="-mt-1 mb-1.5 flex items-center gap-3 text-[13px] text-muted before:flex-1 before:border-line before:border-t after:flex-1 after:border-line after:border-t">
        {t("or")}
      </p>
      {options.providers.map((provider) => (
        <ActionButton
          key={provider.id}
          variant="secondary"
          icon={Globe}
          action={() => visitProvider(provider)}
        >
          <span className="truncate">{t("Continue with {provider}", { provider: provider.name })}</span>
        </ActionButton>
      ))}
      {options.canUsePhone && (
        <ButtonLink
          href={withReturnPath("/sign-in/phone", destination)}
          variant="secondary"
          icon={Smartphone}
        >
          {t("Continue with phone")}
        </ButtonLink>
      )}
      {offersPasskey && (
        <ActionButton variant="secondary" icon={Fingerprint} action={signInWithPasskey}>
          {t("Use a passkey")}
        </ActionButton>
      )}
    </div>
  );
}
