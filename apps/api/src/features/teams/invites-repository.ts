import { type Page, type PageQuery, type TeamRole, teamLimits } from "@repo/models";
import { and, eq, gt, isNull, not, notInArray, sql } from "drizzle-orm";
import { onlyRow, type Queries, toPage } from "#kit";
import { isAfter } from "./repository.ts";
import { type InviteRow, teamInvites, teams } from "./tables.ts";

const isInDate = gt(teamInvites.expiresAt, sql`now()`);
const isOpen = and(isInDate, isNull(teamInvites.usedByUserId));

export async function listInvites(db: Queries, teamId: string, query: PageQuery): Promise<Page<InviteRow>> {
  const { createdAt, id } = teamInvites;
  const rows = await db
    .select()
    .from(teamInvites)
    .where(and(eq(teamInvites.teamId, teamId), isOpen, isAfter(query.cursor, createdAt, id)))
    .orderBy(createdAt, id)
    .limit(query.limit + 1);
  return toPage(rows, query.limit, (row) => [row.createdAt, row.id]);
}

export async function countInvites(db: Queries, teamId: string): Promise<number> {
  return db.$count(teamInvites, and(eq(teamInvites.teamId, teamId), isOpen));
}

export type OpenInvite = Pick<InviteRow, "id" | "teamId" | "role" | "barredUserIds"> & { teamName: string };

export async function findInvite(db: Queries, tokenHash: string): Promise<OpenInvite | undefined> {
  const { id, role, barredUserIds } = teamInvites;
  const [invite] = await db
    .select({ id, teamId: teams.id, role, barredUserIds, teamName: teams.name })
    .from(teamInvites)
    .innerJoin(teams, eq(teams.id, teamInvites.teamId))
    .where(and(eq(teamInvites.tokenHash, tokenHash), isOpen));
  return invite;
}

export function insertInvite(
  db: Queries,
  invite: Omit<typeof teamInvites.$inferInsert, "expiresAt">,
): Promise<InviteRow> {
  return db
    .insert(teamInvites)
    .values({ ...invite, expiresAt: sql`now() + make_interval(days => ${teamLimits.inviteDays})` })
    .returning()
    .then(onlyRow);
}

/** Resolves to whether there was one. */
export async function deleteInvite(db: Queries, teamId: string, id: string): Promise<boolean> {
  const { rowCount } = await db
    .delete(teamInvites)
    .where(and(eq(teamInvites.teamId, teamId), eq(teamInvites.id, id), isOpen));
  return rowCount === 1;
}

/** Resolves to whether it was still open. */
export async function markInviteUsed(db: Queries, id: string, usedByUserId: string): Promise<boolean> {
  const { rowCount } = await db
    .update(teamInvites)
    .set({ usedByUserId })
    .where(and(eq(teamInvites.id, id), isOpen));
  return rowCount === 1;
}

export async function findTeamIdJoinedWith(
  db: Queries,
  tokenHash: string,
  userId: string,
): Promise<string | undefined> {
  const [invite] = await db
    .select({ teamId: teamInvites.teamId })
    .from(teamInvites)
    .where(and(eq(teamInvites.tokenHash, tokenHash), eq(teamInvites.usedByUserId, userId)));
  return invite?.teamId;
}

export async function deleteInvitesBy(
  db: Queries,
  teamId: string,
  userId: string,
  exceptRoles: TeamRole[],
): Promise<void> {
  const isTheirs = and(eq(teamInvites.teamId, teamId), eq(teamInvites.inviterUserId, userId));
  await db.delete(teamInvites).where(and(isTheirs, notInArray(teamInvites.role, exceptRoles)));
}

export async function deleteInvitesTo(db: Queries, teamId: string, email: string): Promise<void> {
  await db
    .delete(teamInvites)
    .where(and(eq(teamInvites.teamId, teamId), eq(teamInvites.email, email), isOpen));
}

export async function barFromInvites(db: Queries, teamId: string, userId: string): Promise<void> {
  await db
    .update(teamInvites)
    .set({ barredUserIds: sql`array_append(${teamInvites.barredUserIds}, ${userId})` })
    .where(and(eq(teamInvites.teamId, teamId), isOpen));
}

export async function deleteExpiredInvites(db: Queries): Promise<void> {
  await db.delete(teamInvites).where(not(isInDate));
}
