/**
 * A ref for the app's root. When the focused element is removed, as a row is by its own Delete button, a browser drops
 * the focus on the body, and a keyboard or screen reader starts over. This moves it to the nearest thing that is left.
 */
export function keepFocusNear(root: HTMLElement | null): (() => void) | undefined {
  if (!root) return undefined;
  let nearest: Element[] = [];

  const remember = ({ target }: FocusEvent): void => {
    if (!(target instanceof Element)) return;
    const dialog = target.closest("dialog");
    // After a dialog comes whatever had the focus when it opened.
    const outside = dialog ? nearest.filter((element) => !dialog.contains(element)) : [];
    nearest = [...surroundings(target, dialog ?? root), ...outside];
  };

  const removals = new MutationObserver(() => {
    if (document.activeElement !== document.body || nearest[0]?.isConnected) return;
    const heir = nearest.find((element) => element.isConnected);
    if (heir instanceof HTMLElement) focus(heir);
  });

  root.addEventListener("focusin", remember);
  removals.observe(root, { childList: true, subtree: true });
  return () => {
    root.removeEventListener("focusin", remember);
    removals.disconnect();
  };
}

/** From the element outwards, with the neighbours of each list item on the way. */
function surroundings(element: Element | null, end: Element): Element[] {
  if (!element || element === end) return [];
  const neighbours = element.matches("li")
    ? [element.nextElementSibling, element.previousElementSibling]
    : [];
  return [
    element,
    ...neighbours.filter((other) => other !== null),
    ...surroundings(element.parentElement, end),
  ];
}

function focus(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute("tabindex")) {
    element.tabIndex = -1;
    element.style.outline = "none";
    element.addEventListener("blur", () => element.removeAttribute("tabindex"), { once: true });
  }
  element.focus({ preventScroll: true });
}
