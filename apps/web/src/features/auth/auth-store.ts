import type { Client } from "@repo/client";
import type { AuthOptions } from "@repo/models";
import { definePromise, defineStore } from "@repo/provider";
import { ApiClient } from "../../state/api-client.ts";
import { SessionStore } from "./session-store.ts";

export const AuthOptionsStore = definePromise<AuthOptions>("AuthOptionsStore", ({ read }) => {
  const { api } = read(ApiClient);
  return (signal) => api.getAuthOptions({}, { signal });
});

type Api = Client["api"];
type Action<Name extends keyof Api> = (input: Parameters<Api[Name]>[0]) => Promise<unknown>;
type Actions =
  "signIn" | "signUp" | "sendPhoneCode" | "signInWithPhone" | "requestPasswordReset" | "resetPassword";

type AuthState = { [Name in Actions]: Action<Name> } & {
  /** Where to go once signed in. */
  destination: string;
};

/** The ways in. Its input is the page that the visitor was going to. */
export const AuthStore = defineStore<AuthState, string>("AuthStore", ({ set, read }, destination) => {
  const { api } = read(ApiClient);
  const { setUser, check } = read(SessionStore);

  return {
    destination,
    signIn: async (input) => setUser((await api.signIn(input)).user),
    signUp: async (input) => setUser((await api.signUp(input)).user),
    sendPhoneCode: (input) => api.sendPhoneCode(input),
    async signInWithPhone(input) {
      const { user, isNewUser } = await api.signInWithPhone(input);
      // The account has a made-up name so far. An invite comes first, and leads on to the profile.
      if (isNewUser) set({ destination: destination === "/invite" ? "/invite?welcome" : "/profile?welcome" });
      setUser(user);
    },
    requestPasswordReset: (input) => api.requestPasswordReset(input),
    // A reset ends every session of its account, perhaps this browser's too.
    resetPassword: (input) => api.resetPassword(input).then(check),
  };
});
