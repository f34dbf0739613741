import { ApiError } from "@repo/client";
import type { AuthOptions, AuthProvider, CurrentUser } from "@repo/models";
import { definePromise, defineStore } from "@repo/provider";
import { ApiClient, hasCode, type InputOf, onWindowEvent } from "#kit";
import { forgetInviteToken, recallInviteToken, rememberInviteToken } from "../../state/invite-token.ts";
import { askForPasskey } from "./passkeys/prompts.ts";
import { leaveForProvider } from "./providers/visit.ts";
import { SessionStore } from "./session-store.ts";

export const mailedPages = ["/reset-password", "/verify-email"];

/** A new input asks again. */
export const AuthOptionsStore = definePromise<AuthOptions, unknown>("AuthOptionsStore", ({ read }) => {
  const { api } = read(ApiClient);
  return (signal) => api.getAuthOptions({}, { signal });
});

/** What the API still wants of someone who has got their password, code or provider right. */
type Step = { name: "second-factor"; challenge: string } | { name: "check-mail"; email?: string };

type Actions =
  | "signIn"
  | "signUp"
  | "sendPhoneCode"
  | "signInWithPhone"
  | "signInWithProvider"
  | "verifyTwoFactor"
  | "sendVerificationEmail"
  | "requestPasswordReset"
  | "resetPassword";

type AuthState = { [Name in Actions]: (input: InputOf<Name>) => Promise<unknown> } & {
  /** Where to go once signed in. */
  destination: string;
  inviteToken?: string;
  step?: Step;
  /** Whether someone has signed in on these pages, rather than come to them signed in. */
  hasEntered: boolean;
  setDestination(destination: string): void;
  dropStep(): void;
  signInWithPasskey(): Promise<void>;
  visitProvider(provider: AuthProvider): Promise<void>;
};

/** The ways in. Its input is the page that the visitor was going to. */
export const AuthStore = defineStore<AuthState, string>("AuthStore", (store, destination) => {
  const { get, set, read, watch, effect } = store;
  const { api } = read(ApiClient);
  const { setUser, check } = read(SessionStore);
  let needsInvite = false;

  /** Every way in ends here: signed in, or at a further step. */
  async function enter(
    request: Promise<{ user: CurrentUser; isNewUser?: boolean }>,
    email?: string,
  ): Promise<void> {
    try {
      const { user, isNewUser } = await request;
      if (isNewUser) {
        noteNewAccount();
        // The account has a made-up name so far. An invite comes first, and leads on to the profile.
        set({ destination: get().destination === "/invite" ? "/invite?welcome" : "/profile?welcome" });
      }
      setUser(user);
      set({ hasEntered: true });
    } catch (error) {
      const challenge = error instanceof ApiError && error.challenge;
      if (challenge) set({ step: { name: "second-factor", challenge } });
      else if (hasCode(error, "EMAIL_NOT_VERIFIED")) set({ step: { name: "check-mail", email } });
      else throw error;
    }
  }

  /** Where an account needs an invite, making it has used the invite up, and joined its team. */
  function noteNewAccount(): void {
    if (!needsInvite) return;
    forgetInviteToken();
    set({ inviteToken: undefined });
    if (get().destination === "/invite") set({ destination: "/team" });
  }

  function readInviteToken(): void {
    const linked = location.pathname === "/sign-up" && location.hash.slice(1);
    if (linked) rememberInviteToken(linked);
    const inviteToken = linked || recallInviteToken();
    set({ inviteToken });
    // A mailed link does not say where its reader was going.
    if (inviteToken && mailedPages.includes(location.pathname)) set({ destination: "/invite" });
  }

  watch(AuthOptionsStore, ({ data }) => {
    needsInvite = data?.needsInvite ?? false;
  });
  effect(readInviteToken);
  // A link pasted into a tab that shows /sign-up loads no new page.
  effect(() => onWindowEvent("hashchange", readInviteToken));

  return {
    destination,
    hasEntered: false,
    setDestination: (destination) => set({ destination }),
    dropStep: () => set({ step: undefined }),

    signIn: (input) => enter(api.signIn(input), input.email),
    async signUp(input) {
      const request = api.signUp({ ...input, inviteToken: get().inviteToken });
      // The account is also made when its address has yet to be verified.
      await request.then(noteNewAccount, (error) => hasCode(error, "EMAIL_NOT_VERIFIED") && noteNewAccount());
      await enter(request, input.email);
    },
    sendPhoneCode: (input) => api.sendPhoneCode(input),
    signInWithPhone: (input) => enter(api.signInWithPhone({ ...input, inviteToken: get().inviteToken })),
    async signInWithPasskey() {
      const credential = await askForPasskey(api.startPasskeySignIn());
      if (credential) await enter(api.signInWithPasskey({ credential }));
    },
    async visitProvider(provider) {
      const { destination, inviteToken } = get();
      const started = await api.startProviderSignIn({ provider: provider.id, inviteToken });
      leaveForProvider(started, { purpose: "sign-in", provider, destination });
    },
    signInWithProvider: (input) => enter(api.signInWithProvider(input)),
    verifyTwoFactor: (input) => enter(api.verifyTwoFactor(input)),

    sendVerificationEmail: (input) => api.sendVerificationEmail(input),
    requestPasswordReset: (input) => api.requestPasswordReset(input),
    // A reset ends every session of its account, perhaps this browser's too.
    resetPassword: (input) => api.resetPassword(input).then(check),
  };
});
