import { and, eq } from "drizzle-orm";
import type { Queries } from "#kit";
import { providerLinks } from "../tables.ts";

export type LinkRow = typeof providerLinks.$inferSelect;

export function listLinks(db: Queries, userId: string): Promise<LinkRow[]> {
  return db
    .select()
    .from(providerLinks)
    .where(eq(providerLinks.userId, userId))
    .orderBy(providerLinks.provider);
}

export async function findLinkedUserId(
  db: Queries,
  { provider, subject }: Pick<LinkRow, "provider" | "subject">,
): Promise<string | undefined> {
  const [link] = await db
    .select({ userId: providerLinks.userId })
    .from(providerLinks)
    .where(and(eq(providerLinks.provider, provider), eq(providerLinks.subject, subject)));
  return link?.userId;
}

/** Resolves to false if that identity has an account, or the account has a link to that provider. */
export async function insertLink(db: Queries, link: LinkRow): Promise<boolean> {
  const { rowCount } = await db.insert(providerLinks).values(link).onConflictDoNothing();
  return rowCount === 1;
}

/** A user's link to one provider, or to all. Resolves to how many there were. */
export async function deleteLinks(db: Queries, userId: string, provider?: string): Promise<number> {
  const { rowCount } = await db
    .delete(providerLinks)
    .where(
      and(eq(providerLinks.userId, userId), provider ? eq(providerLinks.provider, provider) : undefined),
    );
  return rowCount ?? 0;
}
