import type { Api } from "@repo/client";
import { browserStorage, hasCode, tryToStore } from "#kit";

/** Only the API can end a session and take its cookie. Until it has, every tab acts as if it had. */
type PendingSignOut = {
  isPending(): boolean;
  begin(): void;
  /** Tries once, unless a try is under way. */
  finish(timeoutMs?: number): Promise<void>;
  /** For after a sign-in: the cookie is then that of a session which must stay. */
  cancel(): void;
};

const key = "signing-out";

export function createPendingSignOut(api: Pick<Api, "signOut">): PendingSignOut {
  /** For a storage that is full or forbidden. */
  let isOnlyHere = false;
  let request: AbortController | undefined;

  const isStored = (): boolean => Boolean(browserStorage()?.getItem(key));
  const isPending = (): boolean => isOnlyHere || isStored();

  function cancel(): void {
    request?.abort();
    isOnlyHere = false;
    tryToStore(key, "");
  }

  return {
    isPending,
    cancel,
    begin() {
      tryToStore(key, "yes");
      isOnlyHere = !isStored();
    },
    async finish(timeoutMs) {
      if (request || !isPending()) return;
      request = new AbortController();
      const hasEnded = await api.signOut({}, { signal: request.signal, timeoutMs }).then(
        () => true,
        (error: unknown) => hasCode(error, "UNAUTHORIZED"),
      );
      request = undefined;
      if (hasEnded) cancel();
    },
  };
}
