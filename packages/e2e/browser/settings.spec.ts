import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { findFreePort } from "@repo/postgres";

test("the built web app stops at start without API_URL, and says so", async () => {
  const start = join(import.meta.dirname, "../../../apps/web/scripts/start.ts");
  const env = { PORT: String(await findFreePort()) };

  const { status, stderr } = spawnSync(process.execPath, [start], { env, encoding: "utf8", timeout: 60_000 });

  expect(stderr).toContain("API_URL: Must be the API's public address");
  expect(status).toBe(1);
});
