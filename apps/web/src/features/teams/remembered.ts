type Place = "sessionStorage" | "localStorage";

// Where the browser's settings forbid storage, even naming it throws.
function read(place: Place, key: string): string | undefined {
  try {
    return window[place].getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function write(place: Place, key: string, value: string): void {
  try {
    window[place].setItem(key, value);
  } catch {
    // It then lasts only as long as the page.
  }
}

/** This tab's team, or for a new tab the one that was last chosen in any. */
export function recallTeam(userId: string): string | undefined {
  return read("sessionStorage", `team:${userId}`) ?? read("localStorage", `team:${userId}`);
}

export function keepTeamInTab(userId: string, teamId: string): void {
  write("sessionStorage", `team:${userId}`, teamId);
}

export function rememberTeam(userId: string, teamId: string): void {
  keepTeamInTab(userId, teamId);
  write("localStorage", `team:${userId}`, teamId);
}
