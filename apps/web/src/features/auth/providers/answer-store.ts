import { defineStore } from "@repo/provider";
import { ApiClient, translate } from "#kit";
import { ExplainedError } from "#ui/describe-error.ts";
import { ToastStore } from "#ui/toast-store.ts";
import { AuthStore } from "../auth-store.ts";
import { takeVisit, type Visit } from "./visit.ts";

type State = { status: "loading" | "linked" | "failed"; visit?: Visit; error?: unknown };

/** Hands the answer in the address bar to the API. A sign-in goes on from there in `AuthStore`. */
export const ProviderAnswerStore = defineStore<State>("ProviderAnswerStore", ({ set, read, effect }) => {
  const { api } = read(ApiClient);
  const { setDestination, signInWithProvider } = read(AuthStore);
  const toasts = read(ToastStore);
  let hasStarted = false;

  async function handOver(): Promise<void> {
    const answer = location.hash.slice(1);
    history.replaceState(null, "", location.pathname);
    const visit = takeVisit();
    set({ visit });
    if (visit?.purpose === "sign-in") setDestination(visit.destination);
    if (!visit || !answer) {
      throw new ExplainedError(
        "It was begun in another tab or browser, or is over already. Start again from here.",
      );
    }

    const returned = { secret: visit.secret, answer };
    if (visit.purpose === "sign-in") return void (await signInWithProvider(returned));
    await api.linkProvider(returned);
    toasts.show({ text: translate("{provider} is linked", { provider: visit.provider.name }) });
    set({ status: "linked" });
  }

  effect(() => {
    // An answer works once, and Strict Mode runs an effect twice.
    if (hasStarted) return;
    hasStarted = true;
    handOver().catch((error) => set({ status: "failed", error }));
  });

  return { status: "loading" };
});
