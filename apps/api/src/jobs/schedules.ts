import type { PgBoss } from "pg-boss";
import { optionsOf } from "./boss.ts";
import type { Kind } from "./kind.ts";

const dayMs = 86_400_000;

const fieldsOf = (cron: string): string[] => cron.trim().split(/ +/);

export const hasSeconds = (cron: string): boolean => fieldsOf(cron).length === 6;

export function checkCron(boss: PgBoss, name: string, cron: string): void {
  try {
    // The parser would fill in fields that are missing, and run "0 *" each minute.
    if (fieldsOf(cron).length < 5 && !cron.trim().startsWith("@"))
      throw new Error("It does not have five fields");
    boss.previewSchedule(cron, { count: 1 });
  } catch (cause) {
    const problem = `The schedule "${name}" cannot use "${cron}". ${cause}`;
    throw new Error(`${problem}\nGive minute, hour, day, month and weekday, as in "30 4 * * *".`, { cause });
  }
}

/** Gives pg-boss's clock this node's schedules, and takes from it those that the code no longer has. */
export async function storeSchedules(boss: PgBoss, kinds: Map<string, Kind>): Promise<void> {
  for (const kind of kinds.values()) {
    if (!kind.cron) continue;
    const precision = hasSeconds(kind.cron) ? "second" : "minute";
    await boss.schedule(kind.name, kind.cron, {}, { ...optionsOf(kind), missed: "once", precision });
  }

  // One that this node lacks may be a newer node's, until a run of it has waited for a day.
  async function isAbandoned(name: string): Promise<boolean> {
    const [oldest] = await boss.findJobs(name, { queued: true, limit: 1 });
    return oldest !== undefined && Date.now() - new Date(oldest.createdOn).getTime() > dayMs;
  }

  for (const { name } of await boss.getSchedules()) {
    const kind = kinds.get(name);
    if (kind ? !kind.cron : await isAbandoned(name)) await boss.unschedule(name);
  }
}
