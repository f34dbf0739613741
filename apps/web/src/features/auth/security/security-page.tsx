"use client";

import type { ReactNode } from "react";
import { useT } from "#kit";
import { cardClass, PageFrame } from "#ui/page-frame.tsx";
import { ErrorState, Skeleton } from "#ui/states.tsx";
import { Me } from "../me-store.ts";
import { EmailSection } from "./email-section.tsx";
import { PasskeysSection } from "./passkeys-section.tsx";
import { PasswordSection } from "./password-section.tsx";
import { ProvidersSection } from "./providers-section.tsx";
import { SecondFactorSection } from "./second-factor/second-factor-section.tsx";
import { SecurityStore } from "./security-store.ts";
import { SessionsSection } from "./sessions-section.tsx";

export function SecurityPage(): ReactNode {
  const t = useT();
  return (
    <SecurityStore.Provider>
      <PageFrame
        isNarrow
        title={t("Security")}
        description={t("How you sign in, and where you are signed in.")}
      >
        <Sections />
      </PageFrame>
    </SecurityStore.Provider>
  );
}

function Sections(): ReactNode {
  const t = useT();
  const { options, methods, error, refresh } = SecurityStore.useWatch();
  const hasEmail = Me.useSelect((me) => me.email !== null);
  const failure = error !== undefined && (
    <ErrorState title={t("Could not load your settings")} error={error} onRetry={refresh} />
  );

  if (!options)
    return failure || <Skeleton count={4} className="flex flex-col gap-6" itemClassName={cardClass} />;
  // What was loaded stays through a failure, and with it any dialog that shows backup codes.
  return (
    <>
      {failure}
      <EmailSection options={options} />
      <PasswordSection options={options} hasPassword={methods?.hasPassword ?? hasEmail} />
      {methods && (
        <>
          <SecondFactorSection methods={methods} />
          <PasskeysSection options={options} methods={methods} />
          <ProvidersSection options={options} methods={methods} />
          <SessionsSection />
        </>
      )}
    </>
  );
}
