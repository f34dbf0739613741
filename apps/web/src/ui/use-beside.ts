import { type RefObject, useLayoutEffect } from "react";

const gap = 4;
const tallest = 288;

/** Keeps a `fixed` popup under its anchor, or over it if a phone's keyboard or the window's edge leaves no room. */
export function useBeside(anchor: RefObject<HTMLElement | null>, popup: RefObject<HTMLElement | null>): void {
  // After each render, since the popup's height and the form around it change.
  useLayoutEffect(() => {
    function place(): void {
      if (!anchor.current || !popup.current) return;
      const { top, bottom, left, width } = anchor.current.getBoundingClientRect();
      const { offsetTop = 0, height = innerHeight } = window.visualViewport ?? {};
      const above = top - offsetTop;
      const below = offsetTop + height - bottom;
      const isBelow = below > Math.min(above, tallest);
      const { style } = popup.current;
      style.left = `${left}px`;
      style.width = `${width}px`;
      style.maxHeight = `${Math.min(tallest, (isBelow ? below : above) - 3 * gap)}px`;
      style.top = `${isBelow ? bottom + gap : top - gap - popup.current.offsetHeight}px`;
    }

    place();
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("scroll", place, options);
    window.visualViewport?.addEventListener("resize", place, options);
    return () => listening.abort();
  });
}
