import { useState } from "react";
import { browserStorage, tryToStore } from "#kit";
import { useMyId } from "../../me-store.ts";

/**
 * Whether backup codes may have been made that were never saved, because the page was closed or an answer was lost.
 * The browser remembers only that, and not the codes.
 */
export function useHasUnsavedCodes(): [boolean, (hasUnsaved: boolean) => void] {
  const key = `unsaved-backup-codes:${useMyId()}`;
  const [hasUnsaved, setHasUnsaved] = useState(() => Boolean(browserStorage()?.getItem(key)));

  function remember(value: boolean): void {
    tryToStore(key, value ? "yes" : "");
    setHasUnsaved(value);
  }
  return [hasUnsaved, remember];
}
