/** A UUID. Not from `randomUUID`, which pages served over plain HTTP do not have. */
export function randomId(): string {
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(32)), (byte) => byte % 16);
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (place) => {
    const digit = digits.pop() ?? 0;
    return (place === "x" ? digit : 8 + (digit % 4)).toString(16);
  });
}
