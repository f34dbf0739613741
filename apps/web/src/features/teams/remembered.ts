import { browserStorage, tryToStore } from "#kit";

/** This tab's team, or for a new tab the one that was last chosen in any. */
export function recallTeam(userId: string): string | undefined {
  const key = `team:${userId}`;
  return browserStorage("sessionStorage")?.getItem(key) ?? browserStorage()?.getItem(key) ?? undefined;
}

export function keepTeamInTab(userId: string, teamId: string): void {
  tryToStore(`team:${userId}`, teamId, "sessionStorage");
}

export function rememberTeam(userId: string, teamId: string): void {
  keepTeamInTab(userId, teamId);
  tryToStore(`team:${userId}`, teamId);
}
