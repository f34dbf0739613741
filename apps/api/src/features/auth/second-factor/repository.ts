import { limits } from "@repo/models";
import { and, eq, gt, isNull, or, sql } from "drizzle-orm";
import type { Queries } from "#kit";
import { secondFactors } from "../tables.ts";

export type SecondFactorRow = typeof secondFactors.$inferSelect;

const hasNotLapsed = or(isNull(secondFactors.lapsesAt), gt(secondFactors.lapsesAt, sql`now()`));

export async function findSecondFactor(db: Queries, userId: string): Promise<SecondFactorRow | undefined> {
  const [row] = await db
    .select()
    .from(secondFactors)
    .where(and(eq(secondFactors.userId, userId), hasNotLapsed));
  return row;
}

export async function hasSecondFactor(db: Queries, userId: string): Promise<boolean> {
  return (await findSecondFactor(db, userId))?.isOn ?? false;
}

export async function storeSecondFactor(db: Queries, row: SecondFactorRow): Promise<void> {
  await db.insert(secondFactors).values(row).onConflictDoUpdate({ target: secondFactors.userId, set: row });
}

export async function letSecondFactorLapse(db: Queries, userId: string): Promise<void> {
  await db
    .update(secondFactors)
    .set({ lapsesAt: sql`now() + make_interval(days => ${limits.disputedFactorDays})` })
    .where(eq(secondFactors.userId, userId));
}

export async function deleteSecondFactor(db: Queries, userId: string): Promise<void> {
  await db.delete(secondFactors).where(eq(secondFactors.userId, userId));
}
