import type { AuthMethods, AuthOptions, AuthPasskey } from "@repo/models";
import { Fingerprint } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { formatTime } from "#ui/format.ts";
import { SettingsSection } from "#ui/settings-section.tsx";
import { browserHasPasskeys } from "../passkeys/prompts.ts";
import { IdentityButton } from "./confirm-identity.tsx";
import { lastWayInNote, RemoveWayIn, useIsLastWayIn } from "./remove-way-in.tsx";
import { Row, rowsClass } from "./row.tsx";
import { SecurityStore } from "./security-store.ts";

export function PasskeysSection({
  options,
  methods,
}: {
  options: AuthOptions;
  methods: AuthMethods;
}): ReactNode {
  const t = useT();
  const { addPasskey } = SecurityStore.useRead();
  const { passkeys } = methods;
  if (!options.canUsePasskeys && passkeys.length === 0) return null;

  const canAdd = options.canUsePasskeys && browserHasPasskeys();
  const add = canAdd && (
    <IdentityButton
      variant="secondary"
      size="small"
      className="self-end"
      dialog={{ title: t("Add a passkey"), description: t("Your device will then ask you to unlock it.") }}
      action={addPasskey}
    >
      {t("Add a passkey")}
    </IdentityButton>
  );

  return (
    <SettingsSection
      title={t("Passkeys")}
      description={t("Sign in with your fingerprint, face or screen lock.")}
    >
      <ul className={rowsClass}>
        {passkeys.map((passkey) => (
          <Passkey key={passkey.id} passkey={passkey} />
        ))}
        {passkeys.length === 0 && (
          <Row
            icon={Fingerprint}
            title={t("No passkeys")}
            note={
              !canAdd &&
              t("This browser cannot make one here. They need https or localhost, and no IP address.")
            }
          >
            {add}
          </Row>
        )}
      </ul>
      {passkeys.length > 0 && add}
    </SettingsSection>
  );
}

function Passkey({ passkey }: { passkey: AuthPasskey }): ReactNode {
  const t = useT();
  const { removePasskey } = SecurityStore.useRead();
  const isLast = useIsLastWayIn()(passkey);
  const { id, name, createdAt, lastUsedAt } = passkey;
  const use = lastUsedAt
    ? t("Last used {time}", { time: formatTime(lastUsedAt) })
    : t("Added {time}", { time: formatTime(createdAt) });

  return (
    <Row icon={Fingerprint} title={name} note={isLast ? t(lastWayInNote) : use}>
      <RemoveWayIn
        label={t("Remove")}
        fullLabel={t("Remove {name}", { name })}
        question={t("Remove {name}?", { name })}
        description={t(
          "This passkey will no longer sign you in. Your device keeps it until you delete it there.",
        )}
        isLast={isLast}
        onConfirm={(proof) => removePasskey({ id, ...proof })}
      />
    </Row>
  );
}
