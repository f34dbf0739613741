import { type RefObject, useEffect } from "react";

// For the fields that keep their value in a hidden input, and show other controls in its place.

/** Tells `Form` that the field shows its own error, and where the focus then goes. */
export const standsFor = ({ id }: { id?: string }): object => ({ "aria-invalid": false, "data-control": id });

export function useFormReset(control: RefObject<HTMLInputElement | null>, onReset: () => void): void {
  useEffect(() => {
    const form = control.current?.form;
    form?.addEventListener("reset", onReset);
    return () => form?.removeEventListener("reset", onReset);
  });
}
