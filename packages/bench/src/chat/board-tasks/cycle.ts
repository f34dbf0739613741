import { percentile, type Sample } from "../figures.ts";
import type { ChangeType } from "./load-client.ts";
import type { Team } from "./teams.ts";

/**
 * Deletes a task, creates it again and renames it, over and over, so that the scope keeps its size. `change`
 * resolves to the time that it took, and the value is the median for one type.
 */
export async function cycle(
  { taskIds }: Team,
  timed: ChangeType,
  times: number,
  change: (type: ChangeType, id: string) => Promise<number | undefined>,
): Promise<Sample> {
  const taken: number[] = [];
  for (let count = 0; count < times; count++) {
    const id = taskIds[Math.floor(Math.random() * taskIds.length)] ?? "";
    for (const type of ["delete", "create", "update"] as const) {
      const time = await change(type, id);
      if (time === undefined) throw new Error(`A change did not show: ${type}.`);
      if (type === timed) taken.push(time);
    }
  }
  return { value: percentile(taken, 0.5) };
}
