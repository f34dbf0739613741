import { highestRole, type TeamRole } from "@repo/models";

type Entry = { summary: string; role?: TeamRole };

export function explainRole({ role }: Entry): string | undefined {
  return role && `Needs the team role ${role}${role === highestRole ? "" : " or higher"}.`;
}

/** For where there is room for only one text. */
export function summaryWithRole(entry: Entry): string {
  return entry.role ? `${entry.summary.replace(/\.$/, "")}. ${explainRole(entry)}` : entry.summary;
}
