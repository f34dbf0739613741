/** @example effect(() => onWindowEvent("focus", refresh)); */
export function onWindowEvent(type: keyof WindowEventMap, listener: (event: Event) => void): () => void {
  addEventListener(type, listener);
  return () => removeEventListener(type, listener);
}
