import { type HTMLAttributes, useEffect, useRef } from "react";

const holdMs = 500;

/** For a finger. Safari on a phone has no event for it. A scroll cancels the pointer, and so the press. */
export function useLongPress(onLongPress: (() => void) | undefined): HTMLAttributes<HTMLElement> {
  const timer = useRef<number>(undefined);
  const cancel = (): void => clearTimeout(timer.current);
  useEffect(() => () => clearTimeout(timer.current), []);

  return {
    onPointerDown({ pointerType, target }) {
      // Links, pictures and players have menus of their own.
      const isControl = target instanceof Element && target.closest("a, button, audio, video");
      cancel();
      if (onLongPress && pointerType === "touch" && !isControl)
        timer.current = window.setTimeout(onLongPress, holdMs);
    },
    onPointerUp: cancel,
    onPointerCancel: cancel,
  };
}
