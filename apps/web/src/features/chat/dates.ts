import { defineStore } from "@repo/provider";

// No locale is named, so each of these follows the browser's.
const clock = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });
const full = new Intl.DateTimeFormat(undefined, { dateStyle: "full", timeStyle: "short" });
const weekday = new Intl.DateTimeFormat(undefined, { weekday: "long" });
const date = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });
const relative = new Intl.RelativeTimeFormat(undefined, { numeric: "auto" });

const dayMs = 24 * 60 * 60 * 1000;

/** Numbers the days of the local calendar. */
export function dayOf(time: string | number): number {
  const local = new Date(time);
  return Date.UTC(local.getFullYear(), local.getMonth(), local.getDate()) / dayMs;
}

/** Today's `dayOf`, so that "Today" becomes "Yesterday" in a tab left open overnight. */
export const TodayStore = defineStore<number>("TodayStore", ({ set, effect }) => {
  effect(() => {
    const timer = setInterval(() => set(dayOf(Date.now())), 60_000);
    return () => clearInterval(timer);
  });
  return dayOf(Date.now());
});

export function formatClock(time: string): string {
  return clock.format(new Date(time));
}

export function formatFull(time: string): string {
  return full.format(new Date(time));
}

export function formatDay(time: string, today: number): string {
  const daysAgo = today - dayOf(time);
  const format = daysAgo > 0 && daysAgo < 7 ? weekday : date;
  const text =
    daysAgo === 0 || daysAgo === 1 ? relative.format(-daysAgo, "day") : format.format(new Date(time));
  return text.replace(/^./u, (letter) => letter.toLocaleUpperCase());
}

/** The time if it was today, or else the day. */
export function formatRecent(time: string, today: number): string {
  return dayOf(time) === today ? formatClock(time) : formatDay(time, today);
}
