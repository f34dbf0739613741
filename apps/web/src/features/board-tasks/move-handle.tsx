import type { BoardTask } from "@repo/models";
import { directionOf } from "@repo/models/language";
import { GripVertical } from "lucide-react";
import { type KeyboardEvent, type ReactNode, type RefObject, useLayoutEffect } from "react";
import { useT } from "#kit";
import { IconButton } from "#ui/button.tsx";
import { BoardStore } from "./board-store.ts";

export const moveHintId = "move-hint";

const steps: Record<string, [columns: number, rows: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A card that changes column is a new element, which has to take the focus over from the old one. */
let focusedId: string | undefined;

type Props = { task: BoardTask; ref: RefObject<HTMLButtonElement | null> };

/** Moves a card by keyboard. dnd-kit's own keys go by what is on screen, and would miss a column that is not. */
export function MoveHandle({ task: { id, title }, ref }: Props): ReactNode {
  const t = useT();
  const { pickUp, moveBy, drop, cancel } = BoardStore.useRead();
  const held = BoardStore.useSelect(({ held }) => (held?.id === id ? held : undefined));

  useLayoutEffect(() => {
    if (focusedId !== id) return;
    if (document.activeElement === document.body) ref.current?.focus();
    if (held) ref.current?.closest("li")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [id, held, ref]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = steps[event.key];
    if (event.key === "Escape") cancel();
    if (!held || !step) return;
    event.preventDefault();
    const [columns, rows] = step;
    moveBy(directionOf(t.locale) === "rtl" ? -columns : columns, rows);
  }

  return (
    <IconButton
      ref={ref}
      label={t("Move {title}", { title })}
      icon={GripVertical}
      size="small"
      aria-pressed={Boolean(held)}
      aria-describedby={moveHintId}
      // Space and Enter make a click that counts no presses.
      onClick={({ detail }) => detail === 0 && (held ? drop() : pickUp(id))}
      onKeyDown={onKeyDown}
      // With the focus, the card would be scrolled into view against the drag.
      onMouseDown={(event) => event.preventDefault()}
      onFocus={() => {
        focusedId = id;
      }}
      onBlur={() => {
        focusedId = undefined;
        if (held) cancel();
      }}
    />
  );
}
