import { fireEvent, within } from "@testing-library/react";

/** Sets each control by its label: a checkbox from a boolean, and any other from text. */
export function fillIn(container: HTMLElement, values: Record<string, string | boolean>): void {
  for (const [label, value] of Object.entries(values)) {
    const control = within(container).getByLabelText<HTMLInputElement>(label, {
      selector: "input, select, textarea",
    });
    if (typeof value === "string") fireEvent.change(control, { target: { value } });
    else if (control.checked !== value) fireEvent.click(control);
  }
}
