import type { ReactNode } from "react";
import { Field } from "#ui/field.tsx";

/** Not `type="email"`: browsers call some working addresses invalid, and may respell an international domain. */
export function EmailField({
  label = "Email",
  hint,
  autoFocus,
}: {
  label?: string;
  hint?: string;
  autoFocus?: boolean;
}): ReactNode {
  return (
    <Field
      name="email"
      label={label}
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
