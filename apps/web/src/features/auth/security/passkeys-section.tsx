import type { AuthMethods, AuthOptions, AuthPasskey } from "@repo/models";
import { Fingerprint } from "lucide-react";
import type { ReactNode } from "react";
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
  const { addPasskey } = SecurityStore.useRead();
  const { passkeys } = methods;
  if (!options.canUsePasskeys && passkeys.length === 0) return null;

  const canAdd = options.canUsePasskeys && browserHasPasskeys();
  const add = canAdd && (
    <IdentityButton
      variant="secondary"
      size="small"
      className="self-end"
      dialog={{ title: "Add a passkey", description: "Your device will then ask you to unlock it." }}
      action={addPasskey}
    >
      Add a passkey
    </IdentityButton>
  );

  return (
    <SettingsSection title="Passkeys" description="Sign in with your fingerprint, face or screen lock.">
      <ul className={rowsClass}>
        {passkeys.map((passkey) => (
          <Passkey key={passkey.id} passkey={passkey} />
        ))}
        {passkeys.length === 0 && (
          <Row
            icon={Fingerprint}
            title="No passkeys"
            note={
              !canAdd && "This browser cannot make one here. They need https or localhost, and no IP address."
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
  const { removePasskey } = SecurityStore.useRead();
  const isLast = useIsLastWayIn()(passkey);
  const { id, name, createdAt, lastUsedAt } = passkey;
  const use = lastUsedAt ? `Last used ${formatTime(lastUsedAt)}` : `Added ${formatTime(createdAt)}`;

  return (
    <Row icon={Fingerprint} title={name} note={isLast ? lastWayInNote : use}>
      <RemoveWayIn
        verb="Remove"
        name={name}
        description="This passkey will no longer sign you in. Your device keeps it until you delete it there."
        isLast={isLast}
        onConfirm={(proof) => removePasskey({ id, ...proof })}
      />
    </Row>
  );
}
