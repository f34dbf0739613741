import { defineStore } from "@repo/provider";
import { formatLocale } from "#kit";

/** Making a formatter is slow and every row needs one, so it is kept until the language changes. */
function perLocale<Format>(create: (locale: string) => Format): () => Format {
  let kept: { locale: string; format: Format } | undefined;
  return () => {
    const locale = formatLocale();
    if (kept?.locale !== locale) kept = { locale, format: create(locale) };
    return kept.format;
  };
}

const clock = perLocale((locale) => new Intl.DateTimeFormat(locale, { timeStyle: "short" }));
const full = perLocale(
  (locale) => new Intl.DateTimeFormat(locale, { dateStyle: "full", timeStyle: "short" }),
);
const weekday = perLocale((locale) => new Intl.DateTimeFormat(locale, { weekday: "long" }));
const date = perLocale((locale) => new Intl.DateTimeFormat(locale, { dateStyle: "medium" }));
const relative = perLocale((locale) => new Intl.RelativeTimeFormat(locale, { numeric: "auto" }));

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
  return clock().format(new Date(time));
}

export function formatFull(time: string): string {
  return full().format(new Date(time));
}

export function formatDay(time: string, today: number): string {
  const daysAgo = today - dayOf(time);
  const format = daysAgo > 0 && daysAgo < 7 ? weekday : date;
  const text =
    daysAgo === 0 || daysAgo === 1 ? relative().format(-daysAgo, "day") : format().format(new Date(time));
  return text.replace(/^./u, (letter) => letter.toLocaleUpperCase(formatLocale()));
}

/** The time if it was today, or else the day. */
export function formatRecent(time: string, today: number): string {
  return dayOf(time) === today ? formatClock(time) : formatDay(time, today);
}
