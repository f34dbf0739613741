import type { AuthMethods } from "@repo/models";
import { LifeBuoy, Smartphone } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "#ui/button.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { IdentityDialog, onlyProof } from "../confirm-identity.tsx";
import { Badge, Row, rowsClass } from "../row.tsx";
import { SecurityStore, type TwoFactorSetup } from "../security-store.ts";
import { BackupCodesDialog } from "./backup-codes-dialog.tsx";
import { ScanDialog } from "./scan-dialog.tsx";

type Step =
  | { name: "turn-on" | "renew" | "turn-off" }
  | ({ name: "scan" } & TwoFactorSetup)
  | { name: "save"; backupCodes: string[] };

const fewBackupCodes = 2;

export function SecondFactorSection({ methods }: { methods: AuthMethods }): ReactNode {
  const { hasSecondFactor: isOn, backupCodesLeft } = methods;
  const [step, setStep] = useState<Step>();

  return (
    <SettingsSection
      title="Second factor"
      description="Signing in also takes a code from an app, unless you use a passkey."
    >
      <ul className={rowsClass}>
        <Row
          icon={Smartphone}
          title="Authenticator app"
          badge={isOn && <Badge>On</Badge>}
          note={!isOn && "Off"}
        >
          <Button
            variant="secondary"
            size="small"
            onClick={() => setStep({ name: isOn ? "turn-off" : "turn-on" })}
          >
            {isOn ? "Turn off" : "Turn on"}
          </Button>
        </Row>
        {isOn && (
          <Row
            icon={LifeBuoy}
            title="Backup codes"
            badge={backupCodesLeft <= fewBackupCodes && <Badge isWarning>Renew soon</Badge>}
            note={`${backupCodesLeft} left`}
          >
            <Button variant="secondary" size="small" onClick={() => setStep({ name: "renew" })}>
              Renew
            </Button>
          </Row>
        )}
      </ul>
      {step && <StepDialog key={step.name} step={step} goTo={setStep} />}
    </SettingsSection>
  );
}

function StepDialog({ step, goTo }: { step: Step; goTo(step?: Step): void }): ReactNode {
  const { enableTwoFactor, renewBackupCodes, disableTwoFactor } = SecurityStore.useRead();
  const close = (): void => goTo(undefined);

  switch (step.name) {
    case "turn-on":
      return (
        <IdentityDialog
          title="Turn on the second factor"
          description="You will need an authenticator app, or a password manager that makes codes."
          schema={onlyProof}
          confirmLabel="Continue"
          onConfirm={async (proof) => goTo({ name: "scan", ...(await enableTwoFactor(proof)) })}
          onClose={close}
        />
      );
    case "scan":
      return (
        <ScanDialog
          totpUri={step.totpUri}
          onConfirmed={() => goTo({ name: "save", backupCodes: step.backupCodes })}
          onClose={close}
        />
      );
    case "save":
      return <BackupCodesDialog codes={step.backupCodes} onClose={close} />;
    case "renew":
      return (
        <IdentityDialog
          title="Renew your backup codes?"
          description="The ones that you have now will stop working."
          schema={onlyProof}
          confirmLabel="Renew"
          onConfirm={async (proof) => goTo({ name: "save", ...(await renewBackupCodes(proof)) })}
          onClose={close}
        />
      );
    case "turn-off":
      return (
        <IdentityDialog
          title="Turn off the second factor?"
          description="Signing in will no longer take a code, and your backup codes will stop working."
          schema={onlyProof}
          confirmLabel="Turn off"
          isDanger
          onConfirm={(proof) => disableTwoFactor(proof).then(close)}
          onClose={close}
        />
      );
  }
}
