"use client";

import { ShieldCheck } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { Me, useT } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { PageFrame } from "#ui/page-frame.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { accountLabel } from "../auth/me-store.ts";
import { AccountStore } from "./account-store.ts";
import { AvatarPicker } from "./avatar-picker.tsx";
import { DeleteAccount } from "./delete-account.tsx";
import { ProfileForm } from "./profile-form.tsx";

export function ProfilePage(): ReactNode {
  const t = useT();
  const me = Me.useWatch();
  const isNew = useSearchParams().has("welcome");

  return (
    <AccountStore.Provider>
      <PageFrame
        isNarrow
        title={isNew ? t("Welcome") : t("Profile")}
        description={
          isNew
            ? t("Choose the name that others will see.")
            : t("Signed in as {account}", { account: accountLabel(me) })
        }
      >
        <SettingsSection title={t("About you")} description={t("Everyone here can see this.")}>
          <AvatarPicker />
          <ProfileForm />
        </SettingsSection>
        <SettingsSection
          title={t("Security")}
          description={t("Your address, password and other ways to sign in.")}
        >
          <ButtonLink
            href="/security"
            prefetch={false}
            variant="secondary"
            icon={ShieldCheck}
            className="self-end"
          >
            {t("Open Security")}
          </ButtonLink>
        </SettingsSection>
        <SettingsSection title={t("Delete account")} description={t("This cannot be undone.")}>
          <DeleteAccount />
        </SettingsSection>
      </PageFrame>
    </AccountStore.Provider>
  );
}
