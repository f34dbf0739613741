const firstDelayMs = 500;
const longestDelayMs = 20_000;

/**
 * How long to wait after so many failures in a row, and no less than the server asked for.
 * The random half keeps clients that failed together from coming back together.
 */
export function backoffMs(failures: number, retryAfterSeconds = 0): number {
  const ceiling = Math.min(firstDelayMs * 2 ** (failures - 1), longestDelayMs);
  return Math.max(ceiling / 2, retryAfterSeconds * 1000) + (Math.random() * ceiling) / 2;
}
