import { ProfileChanges } from "@repo/models";
import type { ReactNode } from "react";
import { Me, useT } from "#kit";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { enteredIn } from "#ui/form-controls.ts";
import { ToastStore } from "#ui/toast-store.ts";
import { AccountStore } from "./account-store.ts";

export function ProfileForm(): ReactNode {
  const t = useT();
  const me = Me.useWatch();
  const { updateProfile } = AccountStore.useRead();
  const { show } = ToastStore.useRead();

  return (
    <Form
      schema={ProfileChanges}
      onSubmit={async (changes, form) => {
        await updateProfile(enteredIn(form, changes));
        // Back to the default values, which follow what the server stored.
        form.reset();
        show({ text: t("Profile saved") });
      }}
    >
      <Field name="name" label={t("Name")} defaultValue={me.name} autoComplete="name" />
      <Field name="username" label={t("Username")} defaultValue={me.username} autoCapitalize="none" />
      <Field
        name="status"
        label={t("Status")}
        defaultValue={me.status ?? ""}
        placeholder={t("What are you up to?")}
      />
      <SubmitButton className="self-end">{t("Save profile")}</SubmitButton>
    </Form>
  );
}
