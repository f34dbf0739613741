import { mkdtempDisposableSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { prepareApiEnv } from "./api-env.ts";
import { parseSettings } from "./settings.ts";

const services = {
  DATABASE_URL: "postgres://localhost/real",
  REDIS_URL: "redis://localhost",
  S3_BUCKET: "real",
};

test("the demo and the plain production build share no data, whatever the settings say", async () => {
  using folder = mkdtempDisposableSync(path.join(tmpdir(), "data-"));
  await using cleanup = new AsyncDisposableStack();
  const settings = parseSettings({ ...services, DEMO_DATA: "on", DATA_DIR: folder.path }, {});

  const plain = await prepareApiEnv(settings, "production", cleanup);
  const demo = await prepareApiEnv(settings, "demo", cleanup);

  expect(plain).toMatchObject({ ...services, DEMO_DATA: "off" });
  expect(demo).toMatchObject({
    NODE_ENV: "production",
    DEMO_DATA: "on",
    DATA_DIR: path.join(folder.path, "demo"),
    DATABASE_URL: expect.stringMatching(/\/demo$/),
  });
  expect([demo.REDIS_URL, demo.S3_BUCKET]).toEqual([undefined, undefined]);
}, 60_000);
