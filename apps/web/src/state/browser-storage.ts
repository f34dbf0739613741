/** `localStorage`, unless the browser's settings forbid it: then even naming it throws. */
export function browserStorage(): Storage | undefined {
  try {
    return window.localStorage;
  } catch {
    return undefined;
  }
}
