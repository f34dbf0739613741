import type { CurrentUser, ProfileChanges } from "@repo/models";
import { findLocale } from "@repo/models/language";
import { defineStore } from "@repo/provider";
import { ApiClient, browserStorage, tryToStore } from "#kit";
import { ToastStore } from "#ui/toast-store.ts";
import { currentLocale, showLanguage } from "../../language/current-language.ts";
import { SessionStore } from "./session-store.ts";

/** A choice that the account does not have yet. Without it, one made offline would be undone by the next load. */
const unsavedKey = (user: CurrentUser): string => `unsaved-locale ${user.id}`;

const readUnsaved = (user: CurrentUser): string | undefined =>
  findLocale(browserStorage()?.getItem(unsavedKey(user)));

/** Shows the page in the account's language, and tells the account of a new choice and of this browser's time zone. */
export const LanguageStore = defineStore<{ choose(locale: string): void }>(
  "LanguageStore",
  ({ read, watch, observe }) => {
    const { api, socket } = read(ApiClient);
    const { setUser } = read(SessionStore);
    const { showError } = read(ToastStore);
    let user: CurrentUser | undefined;
    /** Once for each visit, or two devices in different zones would never stop correcting each other. */
    let hasToldZone = false;

    async function save(me: CurrentUser): Promise<void> {
      const changes: ProfileChanges = {};
      // `me` may be from the cache, and older than a choice on another device.
      const hasLocale = me.locale ?? (await api.getMe()).locale;
      const locale = readUnsaved(me) ?? (hasLocale ? undefined : currentLocale());
      const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
      if (locale) changes.locale = locale;
      // A browser that does not know its zone gives one that the API would refuse.
      if (!hasToldZone && timeZone !== me.timeZone && timeZone !== "Etc/Unknown") changes.timeZone = timeZone;
      if (Object.keys(changes).length > 0) {
        const saved = await api.updateMe(changes);
        if (user?.id === saved.id) setUser(saved);
        if (readUnsaved(me) === locale) tryToStore(unsavedKey(me), "");
      }
      hasToldZone = true;
    }

    /** One at a time, so that the last choice is the one that stays. A failure is tried again at the next connection. */
    let saving: Promise<unknown> = Promise.resolve();
    function trySaving(): void {
      saving = saving.then(() => user && save(user)).catch(() => {});
    }

    watch(SessionStore, ({ session }) => {
      const before = user;
      user = "user" in session ? session.user : undefined;
      if (user?.id !== before?.id) hasToldZone = false;
      if (!user || (user.id === before?.id && user.locale === before.locale)) return;
      const locale = readUnsaved(user) ?? findLocale(user.locale);
      if (locale) showLanguage(locale).catch(console.warn);
    });
    observe(socket.state, (state) => state === "connected" && trySaving());

    return {
      choose: (locale) =>
        void showLanguage(locale).then(() => {
          if (user) tryToStore(unsavedKey(user), locale);
          trySaving();
        }, showError),
    };
  },
);
