// One newcomer's story, in order. It downloads every dependency, so it is `pnpm test:dev`, not `pnpm test`.
import { once } from "node:events";
import { appendFileSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { findFreePort } from "@repo/postgres";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { type Command, createFreshClone, readmeDevLine } from "./fresh-clone.ts";
import { descendantsOf, signalAll, stillRunning } from "./process-tree.ts";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 120_000 });
const PATIENTLY = { timeout: 90_000, interval: 100 };

const [webPort, apiPort] = await Promise.all([findFreePort(), findFreePort()]);
const [web, api] = [webPort, apiPort].map((port) => `http://localhost:${port}`);
const clone = createFreshClone({
  "apps/web/src/app/probe/page.tsx": `import { User } from "@repo/models";
    export default function Probe() { return <p>{User.description}</p>; }`,
});
// As PowerShell saves it.
const settings = `\uFEFFWEB_PORT=${webPort}\r\nAPI_PORT="${apiPort}"\r\nREDIS_URL=\r\n`;
writeFileSync(path.join(clone.dir, ".env"), settings, "utf16le");

let app: Command;
let token: string;
const times: string[] = [];

afterEach(({ task }) => {
  if (task.result?.state === "fail") console.log(app.output());
});
afterAll(async () => {
  console.log(times.join("\n"));
  await clone[Symbol.asyncDispose]();
});

async function timed(label: string, action: () => Promise<unknown>) {
  const startedAt = performance.now();
  await action();
  times.push(`${label}: ${((performance.now() - startedAt) / 1000).toFixed(1)} s`);
}

async function start(script?: string) {
  app = script ? clone.pnpm(script) : clone.type(readmeDevLine);
  await app.printed(/Ready in .* Ctrl-C.*API reference/s);
}

async function pressCtrlC() {
  app.signalGroup("SIGINT");
  await app.exited;
}

async function signUp(username: string): Promise<string> {
  const response = await fetch(`${api}/api/auth/sign-up/email`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({
      username,
      name: username,
      email: `${username}@example.com`,
      password: "long enough",
    }),
  });
  expect(response.ok).toBe(true);
  return (await response.json()).token;
}

const schemaFile = path.join(clone.dir, "packages/models/src/users.ts");
const schema = readFileSync(schemaFile, "utf8");
const saveSchemaChange = () =>
  writeFileSync(schemaFile, schema.replace('id: "User"', 'id: "User", description: "Just saved"'));
const undoSchemaChange = () => writeFileSync(schemaFile, schema);

const get = (route: string, as = token) =>
  fetch(`${api}/api/v1/${route}`, { headers: { authorization: `Bearer ${as}` } }).then((reply) =>
    reply.json(),
  );
const textAt = (url: string) => fetch(url).then((response) => response.text());
const postgresPid = () =>
  Number.parseInt(readFileSync(path.join(clone.dir, ".data/postgres/cluster/postmaster.pid"), "utf8"), 10);
const everyProcess = () => [...app.processes(), ...descendantsOf(postgresPid())];

test("one command installs, migrates, adds demo data, serves both apps and says where", async () => {
  await expect(clone.type("pnpm --version").exited).rejects.toThrow("ENOENT");

  await timed("cold start", start);

  expect(app.output()).toContain(`App            ${web}`);
  // A registry that is slow today is no fault of the project's.
  const slowRegistry = /^.*WARN.* (Request took|Tarball download average speed) .*$/gm;
  expect(app.output().replace(slowRegistry, "")).not.toMatch(/awaiting approval|wants? Node|WARN/);
  expect((await fetch(web)).status).toBe(200);
  token = await signUp("newcomer");
  expect((await get("users")).items.length).toBeGreaterThan(1);
});

test("the demo account has a chat and a board", async () => {
  const { demoAccounts } = await fetch(`${api}/api/auth/options`).then((reply) => reply.json());
  const signedIn = await fetch(`${api}/api/auth/sign-in/email`, {
    method: "POST",
    body: JSON.stringify(demoAccounts[0]),
  });
  const demo = (await signedIn.json()).token;
  const [team] = (await get("teams", demo)).items;

  expect((await get("chat-rooms", demo)).items).not.toEqual([]);
  expect((await get(`teams/${team.id}/board-tasks`, demo)).items).not.toEqual([]);
  for (const page of ["chat", "board-tasks"]) expect((await fetch(`${web}/${page}`)).status).toBe(200);
});

test("saving a schema reloads both apps, and not Postgres", async () => {
  const postgres = postgresPid();
  const pages = { API: `${api}/openapi.json`, web: `${web}/probe` };
  for (const url of Object.values(pages)) expect(await textAt(url)).not.toContain("Just saved");

  saveSchemaChange();
  await Promise.all(
    Object.entries(pages).map(([name, url]) =>
      timed(`save to reload, ${name}`, () =>
        expect.poll(() => textAt(url), PATIENTLY).toContain("Just saved"),
      ),
    ),
  );

  expect(postgresPid()).toBe(postgres);
  undoSchemaChange();
  await expect.poll(() => textAt(pages.API), PATIENTLY).not.toContain("Just saved");
});

test("a file that is touched but not changed does not restart the API", async () => {
  const from = app.output().length;
  const now = new Date();
  for (const file of ["apps/api/node_modules/zod/index.js", "apps/api/src/main.ts"]) {
    utimesSync(path.join(clone.dir, file), now, now);
  }

  saveSchemaChange();
  await expect.poll(() => textAt(`${api}/openapi.json`), PATIENTLY).toContain("Just saved");

  expect(
    app
      .output()
      .slice(from)
      .match(/Restarting.*/g),
  ).toEqual(["Restarting. ../../packages/models/src/users.ts"]);
  undoSchemaChange();
  await expect.poll(() => textAt(`${api}/openapi.json`), PATIENTLY).not.toContain("Just saved");
});

test("db:migrate shares the running database", async () => {
  const postgres = postgresPid();
  const migrate = clone.pnpm("db:migrate");

  expect(await migrate.exited, migrate.output()).toBe(0);
  expect(postgresPid()).toBe(postgres);
});

test("saving .env applies it", async () => {
  const metrics = () => fetch(`${api}/metrics`, { headers: { authorization: "Bearer secret" } });
  expect((await metrics()).status).toBe(404);

  appendFileSync(path.join(clone.dir, ".env"), "METRICS_TOKEN=secret\r\n", "utf16le");
  await app.printed(/\.env has changed.*API reference/s);

  expect((await metrics()).status).toBe(200);
});

test("Ctrl-C leaves no process", async () => {
  const processes = everyProcess();

  await pressCtrlC();

  await expect.poll(() => stillRunning(processes), PATIENTLY).toEqual([]);
});

test("a busy port gets a message with the way out", async () => {
  await using other = createServer((socket) => socket.destroy()).listen(apiPort);
  await once(other, "listening");

  app = clone.pnpm("dev");

  expect(await app.exited).toBe(1);
  expect(app.output()).toContain(`Port ${apiPort} is in use. Stop the other program, or run with API_PORT=`);
});

test("the account and its session are still there after a restart", async () => {
  await timed("warm start", start);

  expect(await get("users/me")).toMatchObject({ username: "newcomer" });
});

test("killing the command stops what it started", async () => {
  const processes = everyProcess();

  app.signalGroup("SIGKILL");

  await expect.poll(() => stillRunning(processes), PATIENTLY).toEqual([]);
});

test("a start recovers after every process was killed at once", async () => {
  await start();
  signalAll(everyProcess(), "SIGKILL");
  await app.exited;

  await start();

  expect(await get("users/me")).toMatchObject({ username: "newcomer" });
  await pressCtrlC();
});

test("db:reset brings back the first day", async () => {
  app = clone.pnpm("db:reset");
  expect(await app.exited).toBe(0);

  await start();

  expect(await get("users/me")).toMatchObject({ code: "UNAUTHORIZED" });
  expect((await get("users", await signUp("newcomer"))).items.length).toBeGreaterThan(1);
  await pressCtrlC();
});

test("pnpm start serves the production builds, with no demo accounts", async () => {
  await start("start");

  expect((await fetch(web)).status).toBe(200);
  expect((await get("users", await signUp("customer"))).items).toMatchObject([{ username: "customer" }]);
  await pressCtrlC();
});

test("a schema change invalidates the cached tasks of its dependants, and no others", async () => {
  async function cacheKeys(): Promise<string[]> {
    const turbo = clone.pnpm("exec", "turbo", "run", "build", "typecheck", "test", "--dry=json");
    await turbo.exited;
    const { tasks } = JSON.parse(turbo.output().replace(/^[^{]*/, ""));
    return tasks.map(({ taskId, hash }) => `${taskId} ${hash}`);
  }
  const before = await cacheKeys();

  saveSchemaChange();
  const changed = (await cacheKeys()).filter((key) => !before.includes(key)).map((key) => key.split(" ")[0]);
  undoSchemaChange();

  for (const task of ["build", "typecheck", "test"]) {
    expect(changed).toEqual(expect.arrayContaining([`@repo/api#${task}`, `@repo/web#${task}`]));
  }
  expect(changed).not.toContain("@repo/postgres#test");
});

test("another pnpm 12 runs the project's scripts, and one that is too old says so", async () => {
  app = clone.type("npx --yes pnpm@12.30.1 contract:check");
  expect(await app.exited).toBe(0);

  app = clone.type("npx --yes pnpm@9.15.9 dev");
  expect(await app.exited).toBe(1);
  expect(app.output()).toContain("Your pnpm version is incompatible");
});

test("none of this changes what git sees", () => {
  expect(clone.git("status", "--porcelain").replace(/^A {2}.*\n/gm, "")).toBe("");
});
