import { type FocusEvent, type KeyboardEvent, type RefObject, useEffect, useState } from "react";

type RowFocus = {
  viewportProps: { onFocus(event: FocusEvent): void; onKeyDown(event: KeyboardEvent<HTMLElement>): void };
  /** The focused row must not be unmounted under the keyboard, and the arrows need its neighbours. */
  keepMounted: number[];
};

/** Makes the timeline one stop for Tab. The arrows move between messages, and Tab reaches only the focused one's controls. */
export function useRowFocus(viewport: RefObject<HTMLElement | null>, rowKeys: string[]): RowFocus {
  const [focusedKey, setFocusedKey] = useState<string>();
  const index = focusedKey ? rowKeys.indexOf(focusedKey) : -1;

  // Set at the press, which covers every link, player and button without their knowing of it.
  useEffect(() => {
    function limitStops({ key }: { key: string }): void {
      if (key !== "Tab") return;
      const focusedRow = document.activeElement?.closest("article");
      for (const control of viewport.current?.querySelectorAll<HTMLElement>("a, button, audio, video") ?? [])
        control.tabIndex = focusedRow?.contains(control) ? 0 : -1;
    }
    addEventListener("keydown", limitStops, true);
    return () => removeEventListener("keydown", limitStops, true);
  }, [viewport]);

  return {
    keepMounted: index < 0 ? [] : [index - 1, index, index + 1].filter((near) => near in rowKeys),
    viewportProps: {
      onFocus: ({ target }) => setFocusedKey(target.closest("article")?.dataset.key),
      onKeyDown: moveByArrow,
    },
  };
}

function moveByArrow(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  // A player's arrows set its volume.
  if (!step || event.target instanceof HTMLMediaElement) return;
  event.preventDefault();

  const rows = [...event.currentTarget.querySelectorAll("article")];
  const current = rows.findIndex((row) => row.contains(document.activeElement));
  const { bottom } = event.currentTarget.getBoundingClientRect();
  const lastInView = rows.findLast((row) => row.getBoundingClientRect().top < bottom);
  const next = current < 0 ? lastInView : rows[current + step];
  next?.focus({ preventScroll: true });
  next?.scrollIntoView({ block: "nearest" });
}
