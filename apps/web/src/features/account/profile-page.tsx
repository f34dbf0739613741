"use client";

import { ShieldCheck } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { Me } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { PageFrame } from "#ui/page-frame.tsx";
import { SettingsSection } from "#ui/settings-section.tsx";
import { accountLabel } from "../auth/me-store.ts";
import { AccountStore } from "./account-store.ts";
import { AvatarPicker } from "./avatar-picker.tsx";
import { DeleteAccount } from "./delete-account.tsx";
import { ProfileForm } from "./profile-form.tsx";

export function ProfilePage(): ReactNode {
  const me = Me.useWatch();
  const isNew = useSearchParams().has("welcome");

  return (
    <AccountStore.Provider>
      <PageFrame
        isNarrow
        title={isNew ? "Welcome" : "Profile"}
        description={isNew ? "Choose the name that others will see." : `Signed in as ${accountLabel(me)}`}
      >
        <SettingsSection title="About you" description="Everyone here can see this.">
          <AvatarPicker />
          <ProfileForm />
        </SettingsSection>
        <SettingsSection title="Security" description="Your address, password and other ways to sign in.">
          <ButtonLink
            href="/security"
            prefetch={false}
            variant="secondary"
            icon={ShieldCheck}
            className="self-end"
          >
            Open Security
          </ButtonLink>
        </SettingsSection>
        <SettingsSection title="Delete account" description="This cannot be undone.">
          <DeleteAccount />
        </SettingsSection>
      </PageFrame>
    </AccountStore.Provider>
  );
}
