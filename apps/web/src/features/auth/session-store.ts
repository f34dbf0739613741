import { ApiError } from "@repo/client";
import type { CurrentUser } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient } from "../../state/api-client.ts";
import { ToastStore } from "../../ui/toast-store.ts";

type Session =
  | { status: "loading" }
  | { status: "unreachable"; error: unknown }
  /** `isByChoice` tells signing out from finding no session. */
  | { status: "signed-out"; isByChoice: boolean }
  | { status: "signed-in"; user: CurrentUser };

type State = {
  session: Session;
  /** Asks the API whose cookie this browser holds. */
  check(): Promise<void>;
  setUser(user: CurrentUser): void;
  signOut(): Promise<void>;
  deleteAccount(): Promise<void>;
};

const retryMs = 3000;

/** The cookie may belong to another site, where Next cannot read it, so only the browser knows the session. */
export const SessionStore = defineStore<State>("SessionStore", ({ get, set, read, observe, effect }) => {
  const { api, socket } = read(ApiClient);
  const toasts = read(ToastStore);
  const isSignedIn = (): boolean => get().session.status === "signed-in";
  const setUser = (user: CurrentUser): void => set({ session: { status: "signed-in", user } });

  function end({ isByChoice }: { isByChoice: boolean }): void {
    if (isSignedIn() && !isByChoice) toasts.show({ text: "Your session has ended. Sign in again." });
    set({ session: { status: "signed-out", isByChoice } });
  }

  async function check(): Promise<void> {
    const before = get().session;
    try {
      const user = await api.getMe();
      if (get().session === before) setUser(user);
    } catch (error) {
      if (get().session !== before) return;
      if (error instanceof ApiError && error.code === "UNAUTHORIZED") end({ isByChoice: false });
      // A server that is down has signed nobody out.
      else if (!isSignedIn()) set({ session: { status: "unreachable", error } });
    }
  }

  effect(() => {
    void check();
    const timer = setInterval(() => get().session.status === "unreachable" && check(), retryMs);
    return () => clearInterval(timer);
  });
  // Another tab may have signed in as someone else.
  effect(() => socket.onRefresh(check));
  effect(() =>
    socket.on("user.changed", ({ user }) => {
      const { session } = get();
      if ("user" in session && session.user.id === user.id) setUser({ ...session.user, ...user });
    }),
  );
  observe(socket.state, (state) => {
    if (state === "signed-out" && isSignedIn()) end({ isByChoice: false });
  });

  return {
    session: { status: "loading" },
    check,
    setUser,
    signOut: () => api.signOut().then(() => end({ isByChoice: true })),
    deleteAccount: () => api.deleteMe().then(() => end({ isByChoice: true })),
  };
});
