import type { AuthMethods, AuthOptions, AuthProvider } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, hasCode, type InputOf, msg, onWindowEvent } from "#kit";
import { createLoader } from "../../../state/loading.ts";
import { ifUnanswered } from "../if-unanswered.ts";
import { createPasskey } from "../passkeys/prompts.ts";
import { leaveForProvider } from "../providers/visit.ts";
import { SessionStore } from "../session-store.ts";

/** What confirms who I am, where the API wants more than my session. */
export type Proof = { password?: string };

export type TwoFactorSetup = { totpUri: string; backupCodes: string[] };

type Actions =
  | "sendVerificationEmail"
  | "requestEmailChange"
  | "changePassword"
  | "requestPasswordReset"
  | "confirmTwoFactor"
  | "disableTwoFactor"
  | "removePasskey"
  | "unlinkProvider";

type SecurityState = { [Name in Actions]: (input: InputOf<Name>) => Promise<unknown> } & {
  /** Missing until loaded. */
  options?: AuthOptions;
  /** Also missing on an API of the first release, which knows only passwords and phones. */
  methods?: AuthMethods;
  error?: unknown;
  refresh(): Promise<void>;
  cancelEmailChange(): Promise<unknown>;
  enableTwoFactor(proof: Proof): Promise<TwoFactorSetup>;
  renewBackupCodes(proof: Proof): Promise<{ backupCodes: string[] }>;
  addPasskey(proof: Proof): Promise<void>;
  linkProvider(provider: AuthProvider, proof: Proof): Promise<void>;
};

/** The ways in that the server offers and that my account has, and the changes to them. */
export const SecurityStore = defineStore<SecurityState>("SecurityStore", ({ set, read, effect }) => {
  const { api, socket } = read(ApiClient);
  const { check } = read(SessionStore);
  const loader = createLoader<[AuthOptions, AuthMethods | undefined]>(
    ([options, methods]) => set({ options, methods, error: undefined }),
    (error) => set({ error }),
  );
  const refresh = (): Promise<void> =>
    loader.load(Promise.all([api.getAuthOptions(), api.getAuthMethods().catch(ifMissing)]));

  /** Also after a refusal, which often means that the page was out of date. */
  const change = <Result>(request: Promise<Result>): Promise<Result> => request.finally(refresh);

  effect(() => void refresh());
  effect(() => socket.onRefresh(refresh));
  // A mailed link opens in another tab, and no event tells this one.
  effect(() => onWindowEvent("focus", () => Promise.all([check(), refresh()])));

  return {
    refresh,
    sendVerificationEmail: (input) => api.sendVerificationEmail(input),
    requestEmailChange: (input) => change(api.requestEmailChange(input)),
    cancelEmailChange: () => change(api.cancelEmailChange()),
    changePassword: (input) =>
      change(api.changePassword(input)).catch(
        ifUnanswered(
          msg(
            "The server did not answer. Try again. If your current password is refused then, the new one is in place.",
          ),
        ),
      ),
    requestPasswordReset: (input) => api.requestPasswordReset(input),

    enableTwoFactor: (proof) => api.enableTwoFactor(proof),
    confirmTwoFactor: (input) => change(api.confirmTwoFactor(input)),
    renewBackupCodes: (proof) =>
      change(api.renewBackupCodes(proof)).catch(
        ifUnanswered(
          msg("The server did not answer. Your old codes may have stopped working, so renew them again."),
        ),
      ),
    disableTwoFactor: (proof) => change(api.disableTwoFactor(proof)),

    async addPasskey(proof) {
      const credential = await createPasskey(api.startAddingPasskey(proof));
      if (credential) await change(api.addPasskey({ credential }));
    },
    removePasskey: (input) => change(api.removePasskey(input)),

    async linkProvider(provider, proof) {
      const started = await api.startLinkingProvider({ provider: provider.id, ...proof });
      leaveForProvider(started, { purpose: "link", provider, destination: "/security" });
    },
    unlinkProvider: (input) => change(api.unlinkProvider(input)),
  };
});

function ifMissing(error: unknown): undefined {
  if (!hasCode(error, "NOT_FOUND")) throw error;
}
