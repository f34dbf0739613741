import type { AuthSession } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, hasCode, type PagedList, pagedList } from "#kit";
import { SecurityStore } from "./security-store.ts";

type SessionsState = PagedList<AuthSession> & { end(id: string): Promise<void>; endOthers(): Promise<void> };

/** Where I am signed in. */
export const SessionsStore = defineStore<SessionsState>("SessionsStore", (store) => {
  const { get, set, read, watch } = store;
  const { api } = read(ApiClient);
  let seen = read(SecurityStore).methods;

  function keepOnly(isKept: (session: AuthSession) => boolean): void {
    set({ items: get().items.filter(isKept) });
    get().refresh();
  }

  // Whatever refreshes the rest of the page may have ended sessions too, as a new password does.
  watch(SecurityStore, ({ methods }) => {
    if (methods !== seen) get().refresh();
    seen = methods;
  });

  return {
    ...pagedList(store, ({ cursor }, options) => api.listAuthSessions({ cursor }, options)),
    async end(id) {
      await api.endAuthSession({ id }).catch((error) => {
        // It has ended already.
        if (!hasCode(error, "NOT_FOUND")) throw error;
      });
      keepOnly((session) => session.id !== id);
    },
    endOthers: () => api.endOtherAuthSessions().then(() => keepOnly((session) => session.isCurrent)),
  };
});
