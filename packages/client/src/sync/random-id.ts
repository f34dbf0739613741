/** A UUID, also on a page that is served over plain HTTP and so lacks `randomUUID`. */
export function randomId(): string {
  if (typeof crypto.randomUUID === "function") return crypto.randomUUID();
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(32)), (byte) => byte % 16);
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (place) => {
    const digit = digits.pop() ?? 0;
    return (place === "x" ? digit : 8 + (digit % 4)).toString(16);
  });
}

let last = 0n;

/** A UUID of version 7, above every earlier one from here. Rows that are stored in one millisecond sort by their ids. */
export function risingId(): string {
  // Milliseconds, and three digits more for the ids within one.
  const now = BigInt(Date.now()) * 0x1000n;
  last = now > last ? now : last + 1n;
  const digits = last.toString(16).padStart(15, "0");
  return `${digits.slice(0, 8)}-${digits.slice(8, 12)}-7${digits.slice(12)}${randomId().slice(18)}`;
}
