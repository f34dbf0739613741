import { eq } from "drizzle-orm";
import type { Queries } from "#kit";
import { verifications } from "../auth/tables.ts";

// What the demo has added so far. The notes borrow a table of named values, so that no deployed database has an empty
// table for their sake.

const never = new Date("9999-01-01");

export async function findNote(db: Queries, name: string): Promise<string | undefined> {
  const [note] = await db
    .select({ value: verifications.value })
    .from(verifications)
    .where(eq(verifications.identifier, `demo:${name}`));
  return note?.value;
}

export async function insertNote(db: Queries, name: string, value: string): Promise<void> {
  await db.insert(verifications).values({ identifier: `demo:${name}`, value, expiresAt: never });
}
