import { Id, type Page, type PageQuery, type Team, type TeamRole } from "@repo/models";
import { and, type Column, eq, ne, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { CursorTime, isAnyOf, onlyRow, type Queries, readCursor, toPage } from "#kit";
import { type MemberRow, teamMembers, teams } from "./tables.ts";

const Cursor = z.tuple([CursorTime, Id]);

/** For a list that is ordered by a time and then an id. */
export function isAfter(cursor: string | undefined, time: Column, id: Column): SQL | undefined {
  const after = readCursor(cursor, Cursor);
  return after && sql`(${time}, ${id}) > (${after[0]}, ${after[1]})`;
}

const isMember = (teamId: string, userId: string): SQL | undefined =>
  and(eq(teamMembers.teamId, teamId), eq(teamMembers.userId, userId));

export async function listTeams(db: Queries, userId: string, query: PageQuery): Promise<Page<Team>> {
  const { joinedAt, role, teamId } = teamMembers;
  const rows = await db
    .select({ id: teams.id, name: teams.name, role, joinedAt })
    .from(teamMembers)
    .innerJoin(teams, eq(teams.id, teamId))
    .where(and(eq(teamMembers.userId, userId), isAfter(query.cursor, joinedAt, teamId)))
    .orderBy(joinedAt, teamId)
    .limit(query.limit + 1);
  return toPage(rows, query.limit, (row) => [row.joinedAt, row.id]);
}

export async function findTeam(db: Queries, teamId: string, userId: string): Promise<Team | undefined> {
  const [team] = await db
    .select({ id: teams.id, name: teams.name, role: teamMembers.role })
    .from(teamMembers)
    .innerJoin(teams, eq(teams.id, teamMembers.teamId))
    .where(isMember(teamId, userId));
  return team;
}

export async function findTeamName(db: Queries, id: string): Promise<string | undefined> {
  return (await db.select({ name: teams.name }).from(teams).where(eq(teams.id, id)))[0]?.name;
}

/** In the order in which to lock them. */
export async function findTeamIds(db: Queries, userId: string): Promise<string[]> {
  const rows = await db
    .select({ id: teamMembers.teamId })
    .from(teamMembers)
    .where(eq(teamMembers.userId, userId))
    .orderBy(teamMembers.teamId);
  return rows.map((row) => row.id);
}

export async function hasTeams(db: Queries): Promise<boolean> {
  return (await db.select({ id: teams.id }).from(teams).limit(1)).length > 0;
}

export async function insertTeam(db: Queries, name: string): Promise<string> {
  return onlyRow(await db.insert(teams).values({ name }).returning()).id;
}

export async function renameTeam(db: Queries, id: string, name: string): Promise<void> {
  await db.update(teams).set({ name }).where(eq(teams.id, id));
}

export async function deleteTeam(db: Queries, id: string): Promise<void> {
  await db.delete(teams).where(eq(teams.id, id));
}

export async function listMembers(
  db: Queries,
  teamId: string,
  query: PageQuery & { userIds?: string[] },
): Promise<Page<MemberRow>> {
  const { joinedAt, userId } = teamMembers;
  const isAskedFor = query.userIds && isAnyOf(userId, query.userIds);
  const rows = await db
    .select()
    .from(teamMembers)
    .where(and(eq(teamMembers.teamId, teamId), isAskedFor, isAfter(query.cursor, joinedAt, userId)))
    .orderBy(joinedAt, userId)
    .limit(query.limit + 1);
  return toPage(rows, query.limit, (row) => [row.joinedAt, row.userId]);
}

export async function findLongestStanding(
  db: Queries,
  teamId: string,
  role: TeamRole,
  exceptId: string,
): Promise<MemberRow> {
  return db
    .select()
    .from(teamMembers)
    .where(and(eq(teamMembers.teamId, teamId), eq(teamMembers.role, role), ne(teamMembers.userId, exceptId)))
    .orderBy(teamMembers.joinedAt, teamMembers.userId)
    .limit(1)
    .then(onlyRow);
}

export async function insertMember(db: Queries, member: Omit<MemberRow, "joinedAt">): Promise<void> {
  await db.insert(teamMembers).values(member);
}

export function setRole(db: Queries, teamId: string, userId: string, role: TeamRole): Promise<MemberRow> {
  return db.update(teamMembers).set({ role }).where(isMember(teamId, userId)).returning().then(onlyRow);
}

export async function deleteMember(db: Queries, teamId: string, userId: string): Promise<void> {
  await db.delete(teamMembers).where(isMember(teamId, userId));
}
