// Tabs agree through Web Locks, which the browser gives back when a tab closes or crashes.
const inViewLock = "chat:in-view";
// A hidden tab that missed an event learns of the message later, when it next checks for gaps.
const claimMs = 3 * 60 * 1000;

/** Lets the other tabs know whenever this one is in view, until the returned function is called. */
export function reportVisibility(): () => void {
  let release = (): void => {};

  function report(): void {
    release();
    if (document.hidden) return;
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    void navigator.locks?.request(inViewLock, { mode: "shared" }, () => released);
  }

  report();
  document.addEventListener("visibilitychange", report);
  return () => {
    release();
    document.removeEventListener("visibilitychange", report);
  };
}

/** Runs `show` in only one of the tabs that call this for a message, and in none while any tab is in view. */
export function showInOneTab(messageId: string, show: () => Promise<void>): void {
  void navigator.locks.request(`chat:notify:${messageId}`, { ifAvailable: true }, async (lock) => {
    if (!lock) return;
    const { held = [] } = await navigator.locks.query();
    if (!held.some(({ name }) => name === inViewLock)) await show();
    await new Promise((resolve) => setTimeout(resolve, claimMs));
  });
}
