import type { Counter } from "@repo/models";
import { eq, sql } from "drizzle-orm";
import type { Queries } from "../../db/database.ts";
import { onlyRow } from "../../db/rows.ts";
import { counters } from "./tables.ts";

const name = "shared";

export async function findCounter(db: Queries): Promise<Counter | undefined> {
  const [counter] = await db.select().from(counters).where(eq(counters.name, name));
  return counter;
}

// Postgres does the adding, so clicks that come at once all count.
export function addToCounter(db: Queries, amount: number): Promise<Counter> {
  return db
    .insert(counters)
    .values({ name, value: amount, revision: 1 })
    .onConflictDoUpdate({
      target: counters.name,
      set: { value: sql`${counters.value} + ${amount}`, revision: sql`${counters.revision} + 1` },
    })
    .returning()
    .then(onlyRow);
}
