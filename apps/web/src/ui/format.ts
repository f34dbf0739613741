// No locale is named anywhere, so each of these follows the browser's.

export function formatNumber(value: number): string {
  return value.toLocaleString();
}

/** For badges, which have room for two digits. */
export function formatCount(count: number): string {
  return count > 99 ? `${formatNumber(99)}+` : formatNumber(count);
}
