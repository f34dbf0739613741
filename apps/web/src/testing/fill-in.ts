import { fireEvent, within } from "@testing-library/react";

type Value = string | boolean | string[] | File | File[];

/**
 * Sets each control by its label: a checkbox from a boolean, a picker from one name or several, a file field from
 * files, and any other from text. Await it if there is a picker, whose choices may still be loading.
 */
export function fillIn(container: HTMLElement, values: Record<string, Value>): Promise<void> {
  const picks: [HTMLInputElement, Value][] = [];
  for (const [label, value] of Object.entries(values)) {
    const control = within(container).getByLabelText<HTMLInputElement>(label, {
      selector: "input, select, textarea",
    });
    if (control.matches("input[role=combobox]"))
      for (const name of [value].flat()) picks.push([control, name]);
    else if (control.type === "file") fireEvent.change(control, { target: { files: [value].flat() } });
    else if (typeof value !== "boolean") fireEvent.change(control, { target: { value } });
    else if (control.checked !== value) fireEvent.click(control);
  }
  return pickAll(container, picks);
}

/** As a click does, so a name that a list has already is taken out. `""` clears the field, and `true` takes any choice. */
async function pickAll(container: HTMLElement, picks: [HTMLInputElement, Value][]): Promise<void> {
  for (const [control, wanted] of picks) {
    if (wanted === "" && control.value === "") continue;
    const text = typeof wanted === "string" ? wanted : "";
    fireEvent.click(control);
    fireEvent.change(control, { target: { value: text } });
    const list = within(await within(container).findByRole("listbox"));
    const name = wanted === true ? /^(?!None$)/ : text || "None";
    const [option] = await list.findAllByRole("option", { name });
    if (option) fireEvent.click(option);
  }
}
