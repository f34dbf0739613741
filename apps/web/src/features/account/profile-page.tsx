"use client";

import { clsx } from "clsx";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { cardClass, PageFrame } from "../../ui/page-frame.tsx";
import { Me } from "../auth/me-store.ts";
import { AccountStore } from "./account-store.ts";
import { AvatarPicker } from "./avatar-picker.tsx";
import { DeleteAccount } from "./delete-account.tsx";
import { PasswordForm } from "./password-form.tsx";
import { ProfileForm } from "./profile-form.tsx";

export function ProfilePage(): ReactNode {
  const { email, phone } = Me.useWatch();
  const isNew = useSearchParams().has("welcome");

  return (
    <AccountStore.Provider>
      <PageFrame
        isNarrow
        title={isNew ? "Welcome" : "Profile"}
        description={isNew ? "Choose the name that others will see." : `Signed in as ${email ?? phone}`}
      >
        <Section title="About you" description="Everyone here can see this.">
          <AvatarPicker />
          <ProfileForm />
        </Section>
        {email && (
          <Section title="Password" description="Changing it signs out your other devices.">
            <PasswordForm />
          </Section>
        )}
        <Section title="Delete account" description="This cannot be undone.">
          <DeleteAccount />
        </Section>
      </PageFrame>
    </AccountStore.Provider>
  );
}

function Section(props: { title: string; description: string; children: ReactNode }): ReactNode {
  return (
    <section className={clsx(cardClass, "grid gap-5 md:grid-cols-[13rem_1fr] md:p-6")}>
      <div>
        <h2 className="font-semibold text-[15px]">{props.title}</h2>
        <p className="mt-1 text-[13px] text-muted">{props.description}</p>
      </div>
      <div className="flex flex-col justify-center gap-5">{props.children}</div>
    </section>
  );
}
