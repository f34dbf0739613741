import { useEffectEvent, useLayoutEffect } from "react";

/** Beside Next's own state, in an entry of the browser's history. */
type Marks = {
  /** How many overlays are open at this entry. */
  overlays?: number;
  /** The next entry was made for an overlay, not for a page. */
  isCovered?: boolean;
};

const closers: (() => void)[] = [];
const marks = (): Marks => history.state ?? {};

/** Makes the browser's Back close the dialog or panel that calls this, as phones lead people to expect. */
export function useBackCloses(onClose: () => void): void {
  const close = useEffectEvent(onClose);

  // Before it is painted, or a quick press would leave the page.
  useLayoutEffect(() => {
    const closer = (): void => close();
    closers.push(closer);
    addEventListener("popstate", onBack);
    if ((marks().overlays ?? 0) < closers.length) {
      history.replaceState({ ...marks(), isCovered: true }, "");
      history.pushState({ ...marks(), isCovered: false, overlays: closers.length }, "");
    }
    // Its entry stays. `history.back()` takes effect later, and would undo a navigation that the overlay began.
    return () => void closers.splice(closers.indexOf(closer), 1);
  }, []);
}

/** Sets or removes a parameter of the current address, without a navigation, and so offline too. */
export function replaceParam(name: string, value: string | null): void {
  const url = new URL(location.href);
  if (url.searchParams.get(name) === value) return;
  if (value === null) url.searchParams.delete(name);
  else url.searchParams.set(name, value);
  // Given its own state as well, Next would take this for its own call, and not learn the address.
  const { overlays, isCovered } = marks();
  history.replaceState({ overlays, isCovered }, "", url);
}

/** Back does not stop at such an entry. */
export const isPassingThrough = (): boolean => Boolean(marks().isCovered);

function onBack(): void {
  const { overlays = 0, isCovered } = marks();
  if (isCovered) history.replaceState({ ...marks(), isCovered: false }, "");

  if (closers.length > overlays) closers.at(-1)?.();
  // The overlay was closed in some other way, so this press is meant for the page.
  else if (isCovered) history.back();
}
