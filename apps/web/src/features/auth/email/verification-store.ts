import { defineStore } from "@repo/provider";
import { ApiClient } from "#kit";
import { SessionStore } from "../session-store.ts";

type Outcome =
  { status: "loading" } | { status: "verified"; email: string } | { status: "failed"; error: unknown };

type State = { outcome: Outcome; verify(): Promise<void> };

/** Its input is the token of a mailed link. */
export const VerificationStore = defineStore<State, string>("VerificationStore", (store, token) => {
  const { set, read, watch, effect } = store;
  const { api } = read(ApiClient);
  const { check } = read(SessionStore);
  let isSignedIn = false;
  let hasStarted = false;

  async function verify(): Promise<void> {
    hasStarted = true;
    set({ outcome: { status: "loading" } });
    try {
      const { email } = await api.verifyEmail({ token });
      if (isSignedIn) await check();
      set({ outcome: { status: "verified", email } });
    } catch (error) {
      set({ outcome: { status: "failed", error } });
    }
  }

  watch(SessionStore, ({ session }) => {
    isSignedIn = session.status === "signed-in";
  });
  // The token works once, and Strict Mode runs an effect twice.
  effect(() => void (hasStarted || verify()));

  return { outcome: { status: "loading" }, verify };
});
