type Place = "localStorage" | "sessionStorage";

/** The storage, unless the browser's settings forbid it: then even naming it throws. */
export function browserStorage(place: Place = "localStorage"): Storage | undefined {
  try {
    return window[place];
  } catch {
    return undefined;
  }
}

/** An empty value removes its key. */
export function tryToStore(key: string, value: string, place?: Place): void {
  try {
    if (value) browserStorage(place)?.setItem(key, value);
    else browserStorage(place)?.removeItem(key);
  } catch {
    // The storage is full, so the value lasts only as long as the page.
  }
}

/** Removes each key that names the user, such as those of drafts and of changes that were not sent. */
export function forgetUser(userId: string): void {
  for (const storage of [browserStorage(), browserStorage("sessionStorage")]) {
    for (const key of Object.keys(storage ?? {})) if (key.includes(userId)) storage?.removeItem(key);
  }
}
