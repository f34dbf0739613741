export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLButtonElement;

const buttonTypes = ["submit", "image", "reset", "button"];

const isDisabled = (control: Control): boolean =>
  control.disabled || Boolean(control.closest("fieldset[disabled]") && !control.closest("legend"));

export const isSelect = (control: Control): control is HTMLSelectElement => control.tagName === "SELECT";

export const isTickable = (control: Control): control is HTMLInputElement =>
  control.type === "checkbox" || control.type === "radio";

/** The controls that a browser would submit: named, enabled, and of the buttons only the one that was pressed. */
export function controlsOf(form: HTMLFormElement, submitter?: Element | null): Control[] {
  return [...form.ownerDocument.querySelectorAll<Control>("input, select, textarea, button")].filter(
    (control) =>
      control.form === form &&
      control.name !== "" &&
      !isDisabled(control) &&
      (control === submitter || !buttonTypes.includes(control.type)),
  );
}

/** As JSON: what the data says of a control, and what the control holds when it shows that. `Field` keeps it. */
export const shownBy = new WeakMap<Control, { initial: string | undefined; entries: string }>();

/** Only known of a `Field` or the like with no `value`, and of a hidden input that says so. Any other may have been changed. */
export function isUntouched(control: Control): boolean {
  if (control.hasAttribute("data-untouched")) return true;
  return shownBy.get(control)?.entries === JSON.stringify(entriesOf(control));
}

/**
 * Those of a form's values that the user has changed, for an edit. The others would undo what happened meanwhile, or
 * move a time that the clock shows twice. An object or an array always counts, since a part of it may have gone.
 */
export function enteredIn<Values extends object>(form: HTMLFormElement, values: Values): Partial<Values> {
  const edited = controlsOf(form).filter((control) => control.name.includes(".") || !isUntouched(control));
  const isEdited = ([key]: [string, unknown]): boolean =>
    edited.some(({ name }) => `${name}.`.startsWith(`${key}.`));
  // `Object.fromEntries` forgets which keys there are.
  return Object.fromEntries(Object.entries(values).filter(isEdited)) as Partial<Values>;
}

/** Tells the form and the dialog around a hidden input that the user has changed it, as a visible one would. */
export function reportEdit(control: Element | null): void {
  control?.dispatchEvent(new Event("input", { bubbles: true }));
}

/** React has no change event for a hidden input. */
export const isReportedEdit = ({ target }: { target: EventTarget }): boolean =>
  target instanceof Element && target.matches("input[type=hidden]");

/** What is typed, ticked or chosen in it. Empty when it is blank. */
export function entriesOf(control: Control): (string | File)[] {
  if (control.type === "file" && "files" in control) return [...(control.files ?? [])];
  if (isTickable(control) && !control.checked) return [];
  const holders = isSelect(control)
    ? [...control.options].filter((option) => option.selected && !option.disabled)
    : [control];
  return holders.map((holder) => holder.value).filter((value) => value !== "");
}

/** Whether it was filled in before the user came to it. */
export function hasDefault(control: Control): boolean {
  if (isSelect(control)) return [...control.options].some((option) => option.defaultSelected && option.value);
  if (isTickable(control)) return control.defaultChecked;
  return "defaultValue" in control && control.defaultValue !== "";
}

export function labelOf(control: Control): string {
  const legend = isTickable(control) ? control.closest("fieldset")?.querySelector("legend") : undefined;
  // Only the label's own words, without the options of a select inside it.
  const words = [...((legend ?? control.labels?.[0])?.childNodes ?? [])]
    .filter((node) => !node.contains(control))
    .map((node) => node.textContent);
  return control.getAttribute("aria-label") || words.join("").trim() || control.name;
}
