import { and, eq } from "drizzle-orm";
import type { Queries } from "../db/database.ts";
import { collectionMutations as mutations } from "./tables.ts";

type Mutation = typeof mutations.$inferInsert;

export async function findMutation(
  db: Queries,
  { id, userId, scopeId, collection }: Omit<Mutation, "rowId" | "version">,
): Promise<Mutation | undefined> {
  const [mutation] = await db
    .select()
    .from(mutations)
    .where(
      and(
        eq(mutations.id, id),
        eq(mutations.userId, userId),
        eq(mutations.scopeId, scopeId),
        eq(mutations.collection, collection),
      ),
    );
  return mutation;
}

export async function insertMutation(db: Queries, mutation: Mutation): Promise<void> {
  await db.insert(mutations).values(mutation);
}
