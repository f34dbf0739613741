// An API key acts under its own id, which stands wherever a `userId` does. No person's id starts like this: those are
// UUIDs of version 4, and this is version 8, which is for an application's own use.
const prefix = "00000000-0000-8";

/** Whether a `userId` is an API key's, and not a person's. */
export const isApiKey = (userId: string | null | undefined): boolean => userId?.startsWith(prefix) ?? false;

export const newApiKeyId = (): string => prefix + crypto.randomUUID().slice(prefix.length);
