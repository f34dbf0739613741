import { ApiError } from "@repo/client";
import type { CurrentUser } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient } from "../../state/api-client.ts";

type Session =
  | { status: "loading" }
  | { status: "unreachable"; error: unknown }
  /** `isByChoice` tells signing out from finding no session. */
  | { status: "signed-out"; isByChoice: boolean }
  | { status: "signed-in"; user: CurrentUser };

type SessionState = {
  session: Session;
  /** Asks the API whose cookie this browser holds. */
  check(): Promise<void>;
  setUser(user: CurrentUser): void;
  signOut(): Promise<void>;
  deleteAccount(): Promise<void>;
};

const retryMs = 3000;

/** The cookie may belong to another site, where Next cannot read it, so only the browser knows the session. */
export const SessionStore = defineStore<SessionState>(
  "SessionStore",
  ({ get, set, read, observe, effect }) => {
    const { api, socket } = read(ApiClient);
    const setUser = (user: CurrentUser): void => set({ session: { status: "signed-in", user } });
    const end = (isByChoice: boolean): void => set({ session: { status: "signed-out", isByChoice } });

    async function check(): Promise<void> {
      const before = get().session;
      const outcome = await api.getMe().then(
        (user): Session => ({ status: "signed-in", user }),
        (error): Session => {
          if (error instanceof ApiError && error.code === "UNAUTHORIZED")
            return { status: "signed-out", isByChoice: false };
          // A server that is down has signed nobody out.
          return before.status === "signed-in" ? before : { status: "unreachable", error };
        },
      );
      if (get().session === before) set({ session: outcome });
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
        if (session.status === "signed-in" && session.user.id === user.id)
          setUser({ ...session.user, ...user });
      }),
    );
    observe(socket.state, (state) => {
      if (state === "signed-out" && get().session.status === "signed-in") end(false);
    });

    return {
      session: { status: "loading" },
      check,
      setUser,
      signOut: () => api.signOut().then(() => end(true)),
      deleteAccount: () => api.deleteMe().then(() => end(true)),
    };
  },
);
