import { type RefObject, useLayoutEffect } from "react";
import { type Control, entriesOf, isSelect, isTickable, isUntouched, shownBy } from "./form-controls.ts";

/** A control's `defaultValue` or `defaultChecked`. */
type Initial = string | number | boolean | readonly string[] | undefined;

export type ValueProps = {
  value?: unknown;
  checked?: boolean;
  defaultValue?: Initial;
  defaultChecked?: boolean;
};

const toTexts = (initial: Initial): string[] =>
  [initial ?? []]
    .flat()
    .map(String)
    .filter((text) => text !== "");

/**
 * Has the control in `container` follow its default for as long as the user leaves it alone. React would keep the
 * first one.
 */
export function useFollowsDefault(container: RefObject<HTMLElement | null>, props: ValueProps): void {
  useLayoutEffect(() => {
    const control = container.current?.querySelector<Control>("input, select, textarea");
    if (!control || control.type === "file" || control.type === "hidden") return;
    const isTicked = isTickable(control);
    const isControlled = (isTicked ? props.checked : props.value) !== undefined;
    if (!isControlled) follow(control, isTicked ? props.defaultChecked : props.defaultValue);
  });
}

function follow(control: Control, next: Initial): void {
  const initial = JSON.stringify(next);
  const shown = shownBy.get(control);
  if (shown && shown.initial === initial) return;

  const isEdited = shown !== undefined && !isUntouched(control);
  if (shown && !isEdited) show(control, next);
  const ticked = next ? [control.value] : [];
  const entries = !isEdited ? entriesOf(control) : isTickable(control) ? ticked : toTexts(next);
  shownBy.set(control, { initial, entries: JSON.stringify(entries) });
}

function show(control: Control, initial: Initial): void {
  const texts = toTexts(initial);
  if (isTickable(control)) control.checked = Boolean(initial);
  else if (!isSelect(control)) control.value = texts.join();
  else {
    for (const option of control.options) {
      option.defaultSelected = texts.includes(option.value);
      option.selected = option.defaultSelected;
    }
  }
}
