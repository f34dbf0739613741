/** The storage, unless the browser's settings forbid it: then even naming it throws. */
export function browserStorage(
  place: "localStorage" | "sessionStorage" = "localStorage",
): Storage | undefined {
  try {
    return window[place];
  } catch {
    return undefined;
  }
}

/** Removes each key that names the user, such as those of changes that were waiting for them to sign in again. */
export function forgetUser(userId: string): void {
  const storage = browserStorage();
  for (const key of Object.keys(storage ?? {})) if (key.includes(userId)) storage?.removeItem(key);
}
