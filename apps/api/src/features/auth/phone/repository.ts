import { isAnyOf, type Queries } from "#kit";
import { users } from "../../users/tables.ts";

/** Those of `numbers` that have an account, the oldest account first. */
export async function findPhoneNumbers(db: Queries, numbers: string[]): Promise<string[]> {
  const rows = await db
    .select({ number: users.phoneNumber })
    .from(users)
    .where(isAnyOf(users.phoneNumber, numbers))
    .orderBy(users.createdAt, users.id);
  return rows.flatMap((row) => row.number ?? []);
}
