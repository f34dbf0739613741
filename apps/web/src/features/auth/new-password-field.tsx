import { limits } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Field } from "#ui/field.tsx";

type Props = { name?: string; label?: string; autoFocus?: boolean };

export function NewPasswordField({ name = "newPassword", label, autoFocus }: Props): ReactNode {
  const t = useT();
  return (
    <Field
      name={name}
      label={label ?? t("New password")}
      type="password"
      autoComplete="new-password"
      hint={t("At least {count, plural, one {# character} other {# characters}}", {
        count: limits.minPassword,
      })}
      autoFocus={autoFocus}
    />
  );
}
