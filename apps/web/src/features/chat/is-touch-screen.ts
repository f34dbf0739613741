/** Whether the main pointer is a finger, and so the keyboard is probably on the screen. */
export function isTouchScreen(): boolean {
  return matchMedia("(pointer: coarse)").matches;
}
