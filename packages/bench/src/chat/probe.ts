import type { Usage } from "./servers.ts";

/** Runs in each server, so that all are measured in the same way on any system. It can use nothing around it. */
export function probe(): void {
  process.on("message", (request) => {
    if (request === "after-gc") globalThis.gc?.();
    const { user, system } = process.cpuUsage();
    const { rss, heapUsed, external } = process.memoryUsage();
    const usage: Usage = { cpuMs: (user + system) / 1000, rssBytes: rss, retainedBytes: heapUsed + external };
    process.send?.(usage);
  });

  process.on("disconnect", () => process.exit());
}
