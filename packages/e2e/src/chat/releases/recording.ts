import { createHash } from "node:crypto";

/** A release's `recording.json`: what its clients held, and what it answered them. */
export type Recording = {
  recordedAt: string;
  accounts: Account[];
  /** Mailed to the first account, and not used. */
  resetToken: string;
  /** The first account's `localStorage`. */
  browserStorage: Record<string, string>;
  /** Release 1 had no teams. */
  team?: RecordedTeam;
  /** Nor any way in but a password or a phone. */
  guarded?: RecordedAccount;
  reads: Read[];
  /** The names that each published package exports. */
  exports: Record<string, string[]>;
};

export type Account = {
  id: string;
  token: string;
  cookie: string;
  signIn: { email: string; password: string } | { phoneNumber: string };
};

/** The first account owns it, and the last is not in it. */
export type RecordedTeam = {
  teamId: string;
  inviteToken: string;
  browserStorage: Record<string, string>;
  browserCache: DumpedIndexedDb;
};

/** One database of a browser, with each store's keys and values. */
export type DumpedIndexedDb = {
  name: string;
  version: number;
  stores: Record<string, [key: string | string[], value: unknown][]>;
};

/** Its id is also its passkey's seed, and its id at the provider. */
export type RecordedAccount = { id: string; totpUri: string; backupCodes: string[]; issuer: string };

export type Read = { userId: string; path: string; answer: Answer };

type Answer = { status: number; body: unknown };

/** Stored cookies, keys and URLs fit only the settings that they were made with. */
export const settings = {
  API_URL: "http://api.example.com",
  AUTH_SECRET: "the-secret-of-every-recorded-release",
};

/** A collection's epoch is another in each database, and the test moves a team invite's deadline. */
const dropUnstable = (key: string, value: unknown): unknown =>
  ["epoch", "expiresAt"].includes(key) ? undefined : value;

/** Of a refusal only the status is kept, and of a file its headers and a hash. */
export async function readAnswer(url: string, token: string): Promise<Answer> {
  const response = await fetch(url, { headers: { authorization: `Bearer ${token}` } });
  const { status, headers } = response;
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!response.ok) return { status, body: null };

  const disposition = headers.get("content-disposition");
  if (!disposition) return { status, body: JSON.parse(bytes.toString(), dropUnstable) };
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  return { status, body: { type: headers.get("content-type"), disposition, sha256 } };
}
