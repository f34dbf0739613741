import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { Client } from "pg";
import { test as base, expect, vi } from "vitest";
import { openCluster } from "./cluster.ts";
import { createDatabase, dropDatabase, findFreePort, isListening, startPostgres } from "./index.ts";
import { preparePrograms } from "./programs.ts";
import { ensureServer } from "./server.ts";

vi.setConfig({ testTimeout: 120_000 });

const test = base.extend<{ dataDir: string }>({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern.
  dataDir: async ({}, use) => {
    // mkdtemp's folder is closed to other users, like root's home.
    const parent = await mkdtemp(path.join(tmpdir(), "closed "));
    await use(path.join(parent, "my data"));
    await rm(parent, { recursive: true });
  },
});

async function query(url: string, statement: string) {
  const client = new Client(url);
  await client.connect();
  return client
    .query(statement)
    .then((result) => result.rows)
    .finally(() => client.end());
}

const isUp = (url: string) => isListening(Number(new URL(url).port));
const lockFileIn = (dataDir: string) => path.join(dataDir, "cluster", "postmaster.pid");

test("is durable, private to this machine, and indexes text in any script", async () => {
  await using postgres = await startPostgres();
  await query(postgres.url, "CREATE EXTENSION pg_trgm");

  const [facts] = await query(
    postgres.url,
    `SELECT current_setting('fsync') AS fsync, current_setting('synchronous_commit') AS commit,
       current_setting('listen_addresses') AS address, lower('ÉЖ') AS lower,
       cardinality(show_trgm('日本語')) AS trigrams`,
  );

  expect(facts).toEqual({ fsync: "on", commit: "on", address: "127.0.0.1", lower: "éж", trigrams: 4 });
  const guess = postgres.url.replace(/:\w+@/, ":postgres@");
  await expect(query(guess, "SELECT 1")).rejects.toThrow("password authentication failed");
});

test("creates, copies and drops databases", async () => {
  await using postgres = await startPostgres();
  const [url] = await Promise.all([1, 2].map(() => createDatabase(postgres.url, "my shop")));
  await query(url, "CREATE TABLE items AS SELECT 1 AS id");

  const copy = await createDatabase(postgres.url, "copy", { template: "my shop" });
  await dropDatabase(postgres.url, "my shop");

  expect(await query(copy, "TABLE items")).toEqual([{ id: 1 }]);
  await expect(query(url, "SELECT 1")).rejects.toThrow("does not exist");
});

test("runs several servers at once, and leaves nothing of them", async () => {
  const servers = await Promise.all([startPostgres(), startPostgres()]);
  const files = await Promise.all(
    servers.map(({ url }) => query(url, "SELECT setting FROM pg_config LIMIT 1")),
  );
  expect(new Set(servers.map(({ url }) => new URL(url).port)).size).toBe(2);

  await Promise.all(servers.map((server) => server.stop()));

  for (const { url } of servers) expect(await isUp(url)).toBe(false);
  // Root's programs, and everybody else's data, are in the temporary folder.
  if (process.getuid?.() === 0) for (const [{ setting }] of files) expect(existsSync(setting)).toBe(false);
});

test("keeps data through a crash and a stop, without opening the parent folder", async ({ dataDir }) => {
  const { mode } = await stat(path.dirname(dataDir));
  const first = await startPostgres({ dataDir });
  await query(first.url, "CREATE TABLE items AS SELECT 1 AS id");

  await first.crash();
  expect(await isUp(first.url)).toBe(false);
  await first.restart();
  expect(await query(first.url, "TABLE items")).toEqual([{ id: 1 }]);
  await first.stop();

  await using second = await startPostgres({ dataDir });
  expect(await query(second.url, "TABLE items")).toEqual([{ id: 1 }]);
  expect(await stat(path.dirname(dataDir))).toMatchObject({ mode });
});

test("two users of one folder share a server, which the last one stops", async ({ dataDir }) => {
  const [first, second] = await Promise.all([startPostgres({ dataDir }), startPostgres({ dataDir })]);
  expect(second.url).toBe(first.url);

  await first.stop();
  expect(await query(second.url, "SELECT 1 AS up")).toEqual([{ up: 1 }]);
  await second.stop();
  expect(await isUp(second.url)).toBe(false);
});

test("stops when its owner is killed", async ({ dataDir }) => {
  const script = `
    const { startPostgres } = await import(${JSON.stringify(new URL("index.ts", import.meta.url))});
    console.log((await startPostgres({ dataDir: process.argv[1] })).url);
    process.stdin.resume();`;
  const owner = spawn(process.execPath, ["--input-type=module", "--eval", script, dataDir]);
  const url = String(await once(owner.stdout, "data")).trim();
  expect(await isUp(url)).toBe(true);

  owner.kill("SIGKILL");

  await expect.poll(() => existsSync(lockFileIn(dataDir)), { timeout: 60_000 }).toBe(false);
  expect(await isUp(url)).toBe(false);
});

test("adopts a server that nobody owns", async ({ dataDir }) => {
  const programs = await preparePrograms();
  const port = await ensureServer(await openCluster(programs, dataDir));

  const postgres = await startPostgres({ dataDir });
  expect(new URL(postgres.url).port).toBe(String(port));
  await postgres.stop();

  expect(await isListening(port)).toBe(false);
  await rm(programs.scratch, { recursive: true });
});

test("recovers from a killed server whose process id went to another program", async ({ dataDir }) => {
  const killed = await startPostgres({ dataDir });
  await query(killed.url, "CREATE TABLE items AS SELECT 1 AS id");
  const [pid, ...rest] = (await readFile(lockFileIn(dataDir), "utf8")).split("\n");
  process.kill(Number(pid), "SIGKILL");
  await writeFile(lockFileIn(dataDir), [process.pid, ...rest].join("\n"));

  await using postgres = await startPostgres({ dataDir });

  expect(await query(postgres.url, "TABLE items")).toEqual([{ id: 1 }]);
  await killed.stop();
});

test("says why it cannot start", async () => {
  const port = await findFreePort();
  await using _other = createServer().listen(port, "127.0.0.1");

  await expect(startPostgres({ port })).rejects.toThrow(/did not start on port \d+.*could not bind/s);
});
