import { createIndexedDbCache } from "@repo/client/indexed-db";
import type { z } from "zod";

/** What lets a page open at once, and offline. It is cleared when the session ends. */
export const deviceCache = createIndexedDbCache();

// A browser may forbid or lose its storage, which only means that the page waits for the API.
const ignore = (): undefined => undefined;

export function recall<Value>(name: string, schema: z.ZodType<Value>): Promise<Value | undefined> {
  return deviceCache.get(name).then((value) => schema.safeParse(value).data, ignore);
}

export function remember(name: string, value: unknown): void {
  deviceCache.set(name, value).catch(ignore);
}

export function clearDeviceCache(): void {
  deviceCache.clear().catch(ignore);
}
