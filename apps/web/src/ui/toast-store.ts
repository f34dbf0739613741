import { defineStore } from "@repo/provider";
import { describeError } from "./describe-error.ts";

export type Toast = {
  text: string;
  isError?: boolean;
  link?: { label: string; href: string };
  action?: { label: string; run(): unknown };
};

type ToastState = {
  toasts: Toast[];
  show(toast: Toast): void;
  showError(error: unknown): void;
  dismiss(toast: Toast): void;
};

const maxToasts = 3;

export const ToastStore = defineStore<ToastState>("ToastStore", ({ get, set }) => ({
  toasts: [],
  show(toast) {
    const others = get().toasts.filter(({ text }) => text !== toast.text);
    set({ toasts: [...others, toast].slice(-maxToasts) });
  },
  showError: (error) => get().show({ text: describeError(error), isError: true }),
  dismiss: (toast) => set({ toasts: get().toasts.filter((other) => other !== toast) }),
}));
