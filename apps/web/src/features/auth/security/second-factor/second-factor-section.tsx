import { ApiError } from "@repo/client";
import type { AuthMethods } from "@repo/models";
import { LifeBuoy, Smartphone } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { Notice } from "#ui/notice.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { isUnanswered } from "../../if-unanswered.ts";
import { Me } from "../../me-store.ts";
import { onlyProof } from "../confirm-identity.tsx";
import { PasswordDialog } from "../password-dialog.tsx";
import { Badge, Row, rowsClass } from "../row.tsx";
import { SecurityStore, type TwoFactorSetup } from "../security-store.ts";
import { BackupCodesDialog } from "./backup-codes-dialog.tsx";
import { ScanDialog } from "./scan-dialog.tsx";
import { useHasUnsavedCodes } from "./unsaved-codes.ts";

type Step =
  | { name: "turn-on" | "renew" | "turn-off" }
  | ({ name: "scan" } & TwoFactorSetup)
  | { name: "save"; backupCodes: string[] };

const fewBackupCodes = 2;

/** After a reload, this section is out of sight. */
const scrollTo = (element: Element | null): void => void element?.scrollIntoView({ block: "center" });

export function SecondFactorSection({ methods }: { methods: AuthMethods }): ReactNode {
  const t = useT();
  const { hasSecondFactor: isOn, backupCodesLeft } = methods;
  const [step, setStep] = useState<Step>();
  // Of a "Turn on" whose answer was lost. They outlive its dialog, since it may turn out only later to have worked.
  const [unseenCodes, setUnseenCodes] = useState<string[]>();
  const shown: Step | undefined = isOn && unseenCodes ? { name: "save", backupCodes: unseenCodes } : step;
  const [hasUnsavedCodes, setHasUnsavedCodes] = useHasUnsavedCodes();
  const isUnverified = Me.useSelect((me) => me.email !== null && !me.isEmailVerified);
  const canReset = SecurityStore.useSelect((state) => state.options?.canResetPassword);

  function goTo(next?: Step): void {
    if (isOn || next?.name === "scan") setUnseenCodes(undefined);
    if (shown?.name === "save") setHasUnsavedCodes(false);
    setStep(next);
  }

  function expectCodes<Result>(request: Promise<Result>, codes?: string[]): Promise<Result> {
    setHasUnsavedCodes(true);
    return request.catch((error: unknown) => {
      const isRefused = error instanceof ApiError && !isUnanswered(error);
      if (isRefused) setHasUnsavedCodes(hasUnsavedCodes);
      else setUnseenCodes(codes);
      throw error;
    });
  }

  return (
    <SettingsSection
      title={t("Second factor")}
      description={t("Signing in also takes a code from an app, unless you use a passkey.")}
    >
      <ul className={rowsClass}>
        <Row
          icon={Smartphone}
          title={t("Authenticator app")}
          badge={isOn && <Badge>{t("On", { $context: "turned on" })}</Badge>}
          note={!isOn && t("Off", { $context: "turned off" })}
        >
          <Button
            variant="secondary"
            size="small"
            onClick={() => setStep({ name: isOn ? "turn-off" : "turn-on" })}
          >
            {isOn ? t("Turn off") : t("Turn on")}
          </Button>
        </Row>
        {isOn && (
          <Row
            icon={LifeBuoy}
            title={t("Backup codes")}
            badge={backupCodesLeft <= fewBackupCodes && <Badge isWarning>{t("Renew soon")}</Badge>}
            note={t("{count, plural, one {# left} other {# left}}", {
              count: backupCodesLeft,
              $context: "backup codes",
            })}
          >
            <Button variant="secondary" size="small" onClick={() => setStep({ name: "renew" })}>
              {t("Renew")}
            </Button>
          </Row>
        )}
      </ul>
      {isOn && hasUnsavedCodes && !shown && (
        <div ref={scrollTo}>
          <Notice>
            {t(
              "You may not have saved your latest backup codes. Renew them, or a lost app will lock you out.",
            )}
          </Notice>
        </div>
      )}
      {isUnverified && canReset && (
        <Notice>
          {t("Until you verify your address, a password reset also turns the second factor off.")}
        </Notice>
      )}
      {shown && <StepDialog key={shown.name} step={shown} goTo={goTo} expectCodes={expectCodes} />}
    </SettingsSection>
  );
}

type StepProps = {
  step: Step;
  goTo(step?: Step): void;
  /** For a request that puts new backup codes in force, with those codes if they are known already. */
  expectCodes<Result>(request: Promise<Result>, codes?: string[]): Promise<Result>;
};

function StepDialog({ step, goTo, expectCodes }: StepProps): ReactNode {
  const t = useT();
  const { enableTwoFactor, confirmTwoFactor, renewBackupCodes, disableTwoFactor } = SecurityStore.useRead();
  const close = (): void => goTo(undefined);

  switch (step.name) {
    case "turn-on":
      return (
        <PasswordDialog
          title={t("Turn on the second factor")}
          description={t("You will need an authenticator app, or a password manager that makes codes.")}
          schema={onlyProof}
          confirmLabel={t("Continue")}
          onConfirm={async (proof) => goTo({ name: "scan", ...(await enableTwoFactor(proof)) })}
          onClose={close}
        />
      );
    case "scan":
      return (
        <ScanDialog
          totpUri={step.totpUri}
          onConfirm={async (input) => {
            await expectCodes(confirmTwoFactor(input), step.backupCodes);
            goTo({ name: "save", backupCodes: step.backupCodes });
          }}
          onClose={close}
        />
      );
    case "save":
      return <BackupCodesDialog codes={step.backupCodes} onClose={close} />;
    case "renew":
      return (
        <PasswordDialog
          title={t("Renew your backup codes?")}
          description={t("The ones that you have now will stop working.")}
          schema={onlyProof}
          confirmLabel={t("Renew")}
          onConfirm={async (proof) => goTo({ name: "save", ...(await expectCodes(renewBackupCodes(proof))) })}
          onClose={close}
        />
      );
    case "turn-off":
      return (
        <PasswordDialog
          title={t("Turn off the second factor?")}
          description={t("Signing in will no longer take a code, and your backup codes will stop working.")}
          schema={onlyProof}
          confirmLabel={t("Turn off")}
          isDanger
          onConfirm={(proof) => disableTwoFactor(proof).then(close)}
          onClose={close}
        />
      );
  }
}
