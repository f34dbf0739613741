import { Accessibility, PointerSensor } from "@dnd-kit/dom";
import { DragDropProvider, type DragMoveEvent, DragOverlay } from "@dnd-kit/react";
import { boardTaskStatusOptions } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { BoardStore } from "./board-store.ts";
import { DraggedCard } from "./board-task-card.tsx";
import { moveHintId } from "./move-handle.tsx";

// A mouse drags a card by any part. A finger has to rest on it first, so that a swipe still scrolls.
const sensors = [
  PointerSensor.configure({
    activatorElements: ({ element }) => [element],
    // By default, a link such as the title would not start a drag.
    preventActivation: ({ target }, { handle }) => {
      const button = target instanceof Element ? target.closest("button") : null;
      return button !== null && button !== handle;
    },
  }),
];

/** Dragging by mouse and touch. The keyboard is `MoveHandle`'s, and the store words what both announce. */
export function DragArea({ children }: { children: ReactNode }): ReactNode {
  const t = useT();
  const { pickUp, moveTo, drop, cancel } = BoardStore.useRead();

  function follow({ operation, to }: Pick<DragMoveEvent, "operation" | "to">): void {
    const { target, position } = operation;
    const status = boardTaskStatusOptions.find((option) => option === target?.id);
    if (!status) return;
    const cardsAbove = [...(target?.element?.querySelectorAll("li:not([data-held])") ?? [])]
      .map((card) => card.getBoundingClientRect())
      .filter(({ top, height }) => top + height / 2 < (to ?? position.current).y);
    moveTo(status, cardsAbove.length);
  }

  return (
    <DragDropProvider
      sensors={sensors}
      // Its announcements and instructions are English, and know nothing of columns.
      plugins={(defaults) => defaults.filter((plugin) => plugin !== Accessibility)}
      onDragStart={({ operation }) => pickUp(String(operation.source?.id))}
      onDragMove={follow}
      onDragOver={follow}
      onDragEnd={(event) => {
        if (event.canceled) return cancel();
        // The page may have scrolled under a pointer that kept still.
        follow(event);
        drop();
      }}
    >
      {children}
      <DragOverlay className="fixed" dropAnimation={null}>
        {({ id }) => <DraggedCard id={String(id)} />}
      </DragOverlay>
      <p id={moveHintId} hidden>
        {t("Space picks the task up and drops it, the arrow keys move it, and Escape puts it back.")}
      </p>
      <Announcer />
    </DragDropProvider>
  );
}

function Announcer(): ReactNode {
  const t = useT();
  const announcement = BoardStore.useSelect((state) => state.announcement);
  return (
    <p role="status" aria-label={t("Moves")} className="sr-only">
      {t(announcement)}
    </p>
  );
}
