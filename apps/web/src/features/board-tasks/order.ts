import type { BoardTask } from "@repo/models";
import { generateKeyBetween } from "fractional-indexing";

type Placed = Pick<BoardTask, "id" | "position" | "createdAt">;

const maxLength = 1000;
const keys = new WeakMap<Placed, string>();

/**
 * Two people can give two tasks one position, so the key goes on with the task's age and id. No two keys are then
 * equal, and there is room between any two. A position that is no fractional index counts as the default.
 */
function keyOf(task: Placed): string {
  let key = keys.get(task);
  if (!key) {
    const position = /^[a-z][a-z\d]*$/i.test(task.position) ? task.position.slice(0, maxLength) : "a0";
    // An index may not end in 0.
    key = `${position}${task.createdAt}${task.id}1`.replace(/\W/g, "");
    keys.set(task, key);
  }
  return key;
}

/** Not `localeCompare`, which differs between browsers. */
export const byPosition = (a: Placed, b: Placed): number => (keyOf(a) < keyOf(b) ? -1 : 1);

/** The position that puts a task at `index` among these, which are in order. No other task has to change. */
export function positionAt(tasks: Placed[], index: number): string {
  const [above, below] = [tasks[index - 1], tasks[index]].map((task) => task && keyOf(task));
  let position = generateKeyBetween(above, below);
  // The start of the key below could pass it, once the task's own age and id are added.
  while (below?.startsWith(position)) position = generateKeyBetween(above, position);
  // Reached after thousands of drops into one gap. The task then lands near its place.
  return position.slice(0, maxLength);
}
