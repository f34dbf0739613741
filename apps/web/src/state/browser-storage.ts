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

/** Removes each key that names the user, such as those of drafts and of changes that were not sent. */
export function forgetUser(userId: string): void {
  for (const storage of [browserStorage(), browserStorage("sessionStorage")]) {
    for (const key of Object.keys(storage ?? {})) if (key.includes(userId)) storage?.removeItem(key);
  }
}
