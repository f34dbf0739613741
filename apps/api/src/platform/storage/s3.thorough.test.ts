import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { createLogger } from "../../core/logger.ts";
import { startServer } from "../../testing/fixtures.ts";
import { drawPicture } from "../../testing/pictures.ts";
import { startBucket } from "../../testing/storages.ts";
import { retry } from "./retry.ts";
import { createS3Storage } from "./s3.ts";

const content = randomBytes(300_000);

const refuse = (status, code) => (_, response) =>
  response.writeHead(status).end(`<Error><Code>${code}</Code><Message>No</Message></Error>`);
const reset = (incoming) => incoming.socket.destroy();
const stall = () => {};

/** Sends the headers and the first bytes of `content`, and then does something else. */
const sendOnly = (length, then) => (incoming, response) =>
  response
    .writeHead(200, { "content-length": content.length })
    .write(content.subarray(0, length), () => then(incoming));

/** A bucket behind a proxy, which gives each request to the next of `faults` while there is one. */
async function startFaultyBucket() {
  const env = await startBucket();
  const faults = [];
  const proxy = createServer((incoming, response) => {
    if (faults.length > 0) return faults.shift()(incoming, response);
    const { method, headers, url } = incoming;
    const onward = request(env.S3_ENDPOINT + url, { method, headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(onward).on("error", () => response.destroy());
    response.on("close", () => onward.destroy());
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => proxy.close().closeAllConnections());
  return { faults, env: { ...env, S3_ENDPOINT: `http://127.0.0.1:${proxy.address().port}` } };
}

async function startStorage(settings) {
  const { faults, env } = await startFaultyBucket();
  const dir = await mkdtemp(join(tmpdir(), "s3-file-"));
  onTestFinished(() => rm(dir, { recursive: true }));
  const path = join(dir, "file");
  await writeFile(path, content);
  const config = { ...env, S3_REGION: "us-east-1", LOG_LEVEL: "silent", ...settings };
  const open = (stallMs) => createS3Storage(config.S3_BUCKET, config, createLogger(config), stallMs);
  return { faults, path, storage: open(), impatient: open(50) };
}

/** Time passes only when the test says so. */
function holdClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
}

test.for([
  ["a 503", refuse(503, "SlowDown")],
  ["a 500", refuse(500, "InternalError")],
  ["a proxy's page", (_, response) => response.writeHead(502).end("<html><hr>Bad gateway")],
  ["a reset", reset],
])("saving, reading and removing each survive %s", async ([, fault]) => {
  const { faults, path, storage } = await startStorage();

  faults.push(fault);
  await storage.save("key", path);
  faults.push(fault);
  expect(content.equals(await buffer(await storage.read("key")))).toBe(true);
  faults.push(fault);
  await storage.remove("key");

  expect([faults, await storage.read("key")]).toEqual([[], undefined]);
});

test("a download that breaks or stalls goes on where it was", async () => {
  const { faults, path, storage } = await startStorage();
  await storage.save("key", path);

  faults.push(sendOnly(1000, reset));
  const part = await buffer(await storage.read("key", { start: 0, end: 200_000 }));
  expect(content.subarray(0, 200_001).equals(part)).toBe(true);

  holdClock();
  faults.push(sendOnly(1000, stall));
  const whole = buffer(await storage.read("key"));
  await vi.advanceTimersByTimeAsync(6000);
  expect(content.equals(await whole)).toBe(true);
});

test("a viewer may pause for an hour, and one who leaves frees the connection", async () => {
  const { faults, path, storage } = await startStorage();
  await storage.save("key", path);
  holdClock();

  const paused = await storage.read("key");
  await vi.advanceTimersByTimeAsync(3600_000);
  expect(content.equals(await buffer(paused))).toBe(true);

  const closed = new Promise((resolve) =>
    faults.push(sendOnly(1000, ({ socket }) => socket.on("close", resolve))),
  );
  (await storage.read("key")).destroy();
  await closed;
});

test("a bucket that stays silent is unavailable", async () => {
  const { faults, path, impatient } = await startStorage();
  const calls = [
    [stall, () => impatient.save("key", path)],
    [stall, () => impatient.read("key")],
    [sendOnly(0, stall), () => impatient.read("key")],
    [stall, () => impatient.remove("key")],
  ];
  for (const [fault, call] of calls) {
    faults.splice(0, faults.length, fault, fault);
    await expect(call()).rejects.toMatchObject({ code: "UNAVAILABLE" });
  }
});

test("what is slow but moving has not stalled", async () => {
  holdClock();
  const crawl = async (signal, moved) => {
    for (let step = 0; step < 100; step++) {
      await vi.advanceTimersByTimeAsync(900);
      moved();
    }
    return signal.aborted;
  };
  expect(await retry(crawl, { stallMs: 1000, isPassing: () => false })).toBe(false);
});

test("an upload to a bucket that keeps failing is answered with UNAVAILABLE", async () => {
  const { faults, env } = await startFaultyBucket();
  const { api } = await (await startServer({ ...env, LOG_LEVEL: "silent" })).addUser();
  faults.push(...Array(4).fill(refuse(503, "SlowDown")));

  await expect(api.setAvatar({ file: await drawPicture() })).rejects.toBeApiError("UNAVAILABLE");
});

test.for([
  ["S3_BUCKET", "missing"],
  ["S3_ACCESS_KEY_ID", "wrong"],
])("a wrong %s is named", async ([setting, value]) => {
  const { path, storage } = await startStorage({ [setting]: value });
  await expect(storage.save("key", path)).rejects.toThrow(`Check ${setting}`);
  await expect(storage.read("key")).rejects.toThrow(`Check ${setting}`);
});
