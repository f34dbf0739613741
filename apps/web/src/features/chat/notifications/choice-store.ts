import { defineStore } from "@repo/provider";
import { browserStorage, onWindowEvent, translate, tryToStore } from "#kit";
import { ToastStore } from "#ui/toast-store.ts";
import { ChatStore } from "../chat-store.ts";
import { isTouchScreen } from "../is-touch-screen.ts";

type ChoiceState = {
  choice: "unsupported" | "unasked" | "on" | "off";
  /** Someone who has just written is waiting for an answer, so that is the moment to ask. */
  hasSent: boolean;
  choose(isOn: boolean): Promise<void>;
};

// Like the permission itself, it belongs to the browser and not to a user.
const storageKey = "chat-notifications";

/** Whether this browser shows notifications: its own permission, and our switch. */
export const NotificationChoice = defineStore<ChoiceState>("NotificationChoice", ({ set, read, effect }) => {
  const { outbox } = read(ChatStore);
  const toasts = read(ToastStore);
  const update = (): void => set({ choice: readChoice() });

  effect(() =>
    outbox.entries.subscribe((entries) => entries.some(({ failure }) => !failure) && set({ hasSent: true })),
  );
  // Another tab may flip the switch, and the browser's settings may change the permission.
  effect(() => onWindowEvent("storage", update));
  effect(() => onWindowEvent("focus", update));

  return {
    choice: readChoice(),
    hasSent: false,
    async choose(isOn) {
      if (isOn && (await Notification.requestPermission()) === "denied")
        toasts.show({
          text: translate("This browser blocks notifications from here. Allow them in its site settings."),
        });
      tryToStore(storageKey, isOn ? "on" : "off");
      update();
    },
  };
});

function readChoice(): ChoiceState["choice"] {
  const storage = browserStorage();
  // A phone shows them only by push, since it freezes a hidden tab.
  if (!storage || !globalThis.Notification || !navigator.locks || isTouchScreen()) return "unsupported";
  const stored = storage.getItem(storageKey);
  if (Notification.permission === "default" && !stored) return "unasked";
  return Notification.permission === "granted" && stored !== "off" ? "on" : "off";
}
