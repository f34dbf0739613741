import { highestRole, type TeamRole } from "@repo/models";

type Entry = { summary: string; role?: TeamRole; isForPeople?: true };

export function explainRole({ role, isForPeople }: Entry): string | undefined {
  const needs = role && `Needs the team role ${role}${role === highestRole ? "" : " or higher"}.`;
  return needs && isForPeople ? `${needs} Only a person may call it.` : needs;
}

/** For where there is room for only one text. */
export function summaryWithRole(entry: Entry): string {
  return entry.role ? `${entry.summary.replace(/\.$/, "")}. ${explainRole(entry)}` : entry.summary;
}
