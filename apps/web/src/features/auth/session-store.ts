import { CurrentUser } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, hasCode, type InputOf, onWindowEvent, translate } from "#kit";
import { ToastStore } from "#ui/toast-store.ts";
import { forgetUser } from "../../state/browser-storage.ts";
import { clearDeviceCache, recall, remember } from "../../state/device-cache.ts";
import { forgetUploads } from "../../state/upload-storage.ts";
import { connectToOtherTabs } from "./other-tabs.ts";
import { createPendingSignOut } from "./pending-sign-out.ts";

type Session =
  | { status: "loading" }
  | { status: "unreachable"; error: unknown }
  /** `isByChoice` tells signing out from finding no session. */
  | { status: "signed-out"; isByChoice: boolean }
  /** `isRecalled` while only the cache says so, and the API is still being asked. */
  | { status: "signed-in"; user: CurrentUser; isRecalled?: true };

type State = {
  session: Session;
  /** Asks the API whose cookie this browser holds. */
  check(): Promise<void>;
  setUser(user: CurrentUser): void;
  /** What the user has not sent stays on the device, and waits for them. */
  signOut(): Promise<void>;
  /** Also erases what the device holds of theirs. Warn first, if `UnsentStore` lists anything. */
  signOutAndForget(): Promise<void>;
  /** Signs out, to come back to this page with a new session. */
  signInAgain(): Promise<void>;
  deleteAccount(proof?: InputOf<"deleteMe">): Promise<void>;
};

const retryMs = 3000;

/** How long signing out waits for the API, before it goes on without. */
const signOutMs = 2000;

/** Each tab does this for itself: it has a session storage of its own, and may just have stored a file. */
function forget(userId: string): void {
  forgetUser(userId);
  forgetUploads(userId);
}

/** The cookie may belong to another site, where Next cannot read it, so only the browser knows the session. */
export const SessionStore = defineStore<State>("SessionStore", ({ get, set, read, observe, effect }) => {
  const { api, socket } = read(ApiClient);
  const toasts = read(ToastStore);
  const isSignedIn = (): boolean => get().session.status === "signed-in";
  /** Counts what has been learnt for sure, so that an answer from before that is ignored. */
  let updates = 0;
  let recalled: Promise<void> | undefined;
  let cachedUserId: string | undefined;
  let hasCheckFailed = false;
  let isFirstConnection = false;
  const otherTabs = connectToOtherTabs();
  const signingOut = createPendingSignOut(api);

  function setUser(user: CurrentUser): void {
    if (cachedUserId && cachedUserId !== user.id) clearDeviceCache();
    [cachedUserId, updates] = [user.id, updates + 1];
    remember("me", user);
    set({ session: { status: "signed-in", user } });
  }

  /** So that a page opens at once, and offline. */
  async function recallUser(): Promise<void> {
    const user = await recall("me", CurrentUser);
    if (!user || updates > 0) return;
    cachedUserId = user.id;
    set({ session: { status: "signed-in", user, isRecalled: true } });
  }

  function end({ isByChoice }: { isByChoice: boolean }): void {
    if (isSignedIn() && !isByChoice)
      toasts.show({ text: translate("Your session has ended. Sign in again.") });
    [cachedUserId, updates] = [undefined, updates + 1];
    clearDeviceCache();
    set({ session: { status: "signed-out", isByChoice } });
  }

  function endAndForget(userId: string): void {
    end({ isByChoice: true });
    forget(userId);
    otherTabs.tell({ forgetUserId: userId });
  }

  async function endOnServer(): Promise<void> {
    signingOut.begin();
    await signingOut.finish(signOutMs);
    if (signingOut.isPending())
      toasts.show({ text: translate("Signed out here. Your session ends once you are back online.") });
  }

  async function check(): Promise<void> {
    if (signingOut.isPending()) {
      if (get().session.status !== "signed-out") end({ isByChoice: true });
      return signingOut.finish();
    }
    const before = updates;
    hasCheckFailed = false;
    try {
      const user = await api.getMe();
      if (updates === before) setUser(user);
    } catch (error) {
      const isRefused = hasCode(error, "UNAUTHORIZED");
      hasCheckFailed = !isRefused;
      if (!isRefused) await recalled;
      if (updates !== before) return;
      const { session } = get();
      if (isRefused) end({ isByChoice: false });
      // A server that is down has signed nobody out.
      else
        set({
          session:
            "user" in session
              ? { status: "signed-in", user: session.user }
              : { status: "unreachable", error },
        });
    }
  }

  effect(() => {
    recalled = recallUser();
    void check();
    const timer = setInterval(
      () => (get().session.status === "unreachable" ? check() : signingOut.finish()),
      retryMs,
    );
    return () => clearInterval(timer);
  });
  effect(() => onWindowEvent("online", () => void signingOut.finish()));
  effect(() =>
    otherTabs.listen(({ forgetUserId }) => {
      if (forgetUserId) forget(forgetUserId);
      void check();
    }),
  );
  // The cookie may be someone else's by now. But a first connection follows right on learning whose it is.
  function recheck(): void {
    if (!isFirstConnection || hasCheckFailed) void check();
    isFirstConnection = false;
  }
  effect(() => socket.onRefresh(recheck, { rarely: true }));
  effect(() =>
    socket.on("user.changed", ({ user }) => {
      const { session } = get();
      if ("user" in session && session.user.id === user.id) setUser({ ...session.user, ...user });
    }),
  );
  effect(() =>
    socket.on("user.preferencesChanged", (preferences) => {
      const { session } = get();
      if ("user" in session) setUser({ ...session.user, ...preferences });
    }),
  );
  observe(socket.state, (state) => {
    if (state !== "connected") isFirstConnection = state === "connecting";
    if (state === "signed-out" && isSignedIn()) end({ isByChoice: false });
  });

  return {
    session: { status: "loading" },
    check,
    setUser(user) {
      signingOut.cancel();
      setUser(user);
      otherTabs.tell({});
    },
    signOut: () => endOnServer().then(() => end({ isByChoice: true })),
    signInAgain: () => api.signOut().then(() => end({ isByChoice: false })),
    async signOutAndForget() {
      const { session } = get();
      await endOnServer();
      if ("user" in session) endAndForget(session.user.id);
    },
    async deleteAccount(proof) {
      endAndForget((await api.deleteMe({ password: proof?.password })).id);
      toasts.show({ text: translate("Your account has been deleted") });
    },
  };
});
