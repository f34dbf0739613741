import { formatLocale } from "../language/current-language.ts";

export { formatName } from "@repo/models/format-name";

// Each of these follows the page's language, in the browser.

/** With all its digits. Round it first if fewer will do. */
export function formatNumber(value: number): string {
  return value.toLocaleString(formatLocale(), { maximumSignificantDigits: 21 });
}

/** For badges, which have room for two digits. */
export function formatCount(count: number): string {
  return count > 99 ? `${formatNumber(99)}+` : formatNumber(count);
}

/** A `Day`, which is the same in every time zone. */
export function formatDate(day: string): string {
  return new Date(day).toLocaleDateString(formatLocale(), { dateStyle: "medium", timeZone: "UTC" });
}

/** A `Time`, on this browser's clock. */
export function formatTime(time: string): string {
  return new Date(time).toLocaleString(formatLocale(), { dateStyle: "medium", timeStyle: "short" });
}

/** A `Time` as the value of a `datetime-local` input. It keeps any seconds. */
export function toLocalInput(time: string | null | undefined): string | undefined {
  if (!time) return undefined;
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000)
    .toISOString()
    .replace(/((:00)?\.000)?Z$/, "");
}
