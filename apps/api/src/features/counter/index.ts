import type { Counter, counterContract } from "@repo/models";
import { eq, sql } from "drizzle-orm";
import { type Handlers, onlyRow, type Platform } from "#kit";
import { counters } from "./tables.ts";

const name = "shared";

export function counterFeature({ db, broadcast }: Platform): Handlers<typeof counterContract> {
  async function read(): Promise<Counter> {
    const [counter] = await db.select().from(counters).where(eq(counters.name, name));
    return counter ?? { value: 0, revision: 0 };
  }

  // Postgres does the adding, so clicks that come at once all count.
  async function add(amount: number): Promise<Counter> {
    const counter = await db
      .insert(counters)
      .values({ name, value: amount, revision: 1 })
      .onConflictDoUpdate({
        target: counters.name,
        set: { value: sql`${counters.value} + ${amount}`, revision: sql`${counters.revision} + 1` },
      })
      .returning()
      .then(onlyRow);
    broadcast.toEveryone().emit("counter.changed", counter);
    return counter;
  }

  return {
    getCounter: read,
    "counter.increment": () => add(1),
    "counter.decrement": () => add(-1),
  };
}
