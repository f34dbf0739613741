import type { ReactNode } from "react";
import { useT } from "#kit";
import { Field } from "#ui/field.tsx";

/** Not `type="email"`: browsers call some working addresses invalid, and may respell an international domain. */
export function EmailField({
  label,
  hint,
  autoFocus,
}: {
  label?: string;
  hint?: string;
  autoFocus?: boolean;
}): ReactNode {
  const t = useT();
  return (
    <Field
      name="email"
      label={label ?? t("Email")}
      dir="ltr"
      hint={hint}
      inputMode="email"
      autoComplete="email"
      autoCapitalize="none"
      autoCorrect="off"
      spellCheck={false}
      autoFocus={autoFocus}
    />
  );
}
