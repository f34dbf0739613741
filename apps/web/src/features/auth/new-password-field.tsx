import { limits } from "@repo/models";
import type { ReactNode } from "react";
import { Field } from "#ui/field.tsx";

type Props = { name?: string; label?: string; autoFocus?: boolean };

export function NewPasswordField({
  name = "newPassword",
  label = "New password",
  autoFocus,
}: Props): ReactNode {
  return (
    <Field
      name={name}
      label={label}
      type="password"
      autoComplete="new-password"
      hint={`At least ${limits.minPassword} characters`}
      autoFocus={autoFocus}
    />
  );
}
