import type { Usage } from "./servers.ts";

// Loaded into each server with --import, so that all are measured in the same way on any system.

process.on("message", (request) => {
  if (request === "after-gc") globalThis.gc?.();
  const { user, system } = process.cpuUsage();
  const { rss, heapUsed, external } = process.memoryUsage();
  const usage: Usage = { cpuMs: (user + system) / 1000, rssBytes: rss, retainedBytes: heapUsed + external };
  process.send?.(usage);
});

process.on("disconnect", () => process.exit());
