import { limits, teamLimits } from "@repo/models";
import type { Queries } from "#kit";
import { describeDevice, hasSecondFactor, listSessions } from "../auth/service.ts";
import { listTeams } from "../teams/service.ts";
import { emailOf } from "../users/service.ts";
import type { UserRow } from "../users/tables.ts";

const toMinute = (time: Date): string => `${time.toISOString().slice(0, 16).replace("T", " ")} UTC`;

export async function describeAccount(db: Queries, user: UserRow): Promise<string[]> {
  const teams = await listTeams(db, user.id, { limit: teamLimits.teamsPerUser });
  const sessions = await listSessions(db, user.id, { limit: limits.defaultPageSize });
  const email = emailOf(user);
  const sessionLines = sessions.items.map(
    async ({ id, createdAt, userAgent }) =>
      `  ${id}  since ${toMinute(createdAt)}  ${(await describeDevice(userAgent)) ?? "Unknown device"}`,
  );

  return [
    `${user.name} (@${user.username})`,
    `Id:             ${user.id}`,
    `Email:          ${email ? `${email} (${user.emailVerified ? "verified" : "not verified"})` : "none"}`,
    `Phone:          ${user.phoneNumber ?? "none"}`,
    `Signed up:      ${toMinute(user.createdAt)}`,
    `Second factor:  ${(await hasSecondFactor(db, user.id)) ? "on" : "off"}`,
    `Blocked:        ${user.blockedAt ? `since ${toMinute(user.blockedAt)}` : "no"}`,
    `Teams:          ${teams.items.length}`,
    ...teams.items.map(({ id, role, name }) => `  ${id}  ${role}  ${name}`),
    `Sessions:       ${sessions.items.length}${sessions.nextCursor ? " newest, of more" : ""}`,
    ...(await Promise.all(sessionLines)),
  ];
}
