// `pnpm exec node scripts/deploy/measure-gap.ts` times requests through Caddy while the built API is replaced.
// It needs Linux, `caddy` and `pnpm build`. Loopback addresses play the containers, and a socket plays Docker's DNS.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { findFreePort, startPostgres } from "@repo/postgres";
import { ROOT } from "../local/command.ts";

const ROLLOUTS = 10;
const CALLERS = 8;
const CLIENT_TIMEOUT_MS = 15_000;

type Container = { address: string; child: ChildProcess };

await using cleanup = new AsyncDisposableStack();
const folder = cleanup.use(mkdtempDisposableSync(path.join(tmpdir(), "gap-"))).path;
const postgres = cleanup.use(await startPostgres());
const [port, apiPort] = await Promise.all([findFreePort(), findFreePort()]);
const url = `http://127.0.0.1:${port}`;
const AUTH_SECRET = randomBytes(32).toString("hex");
const containers = new Set<Container>();
let started = 0;

function startApi(): Container {
  const address = `127.0.1.${++started}`;
  const bindToAddress = `import { Server } from "node:net"; const { listen } = Server.prototype;
    Server.prototype.listen = function (options) { return listen.call(this, { ...options, host: "${address}" }); };`;
  const preload = `--import=data:text/javascript,${encodeURIComponent(bindToAddress)}`;
  const env = { PORT: `${apiPort}`, DATABASE_URL: postgres.url, AUTH_SECRET, DATA_DIR: folder };
  const child = spawn(process.execPath, [preload, path.join(ROOT, "apps/api/dist/main.js")], {
    env: { ...env, TRUST_PROXY: "1", RATE_LIMITS: "off", LOG_LEVEL: "error" },
    stdio: "inherit",
  });
  const container = { address, child };
  containers.add(container);
  child.on("exit", () => containers.delete(container));
  cleanup.defer(() => stop(container));
  return container;
}

async function stop(container: Container): Promise<void> {
  if (containers.has(container)) await Promise.all([once(container.child, "exit"), container.child.kill()]);
}

async function whenReady(origin: string): Promise<void> {
  const signal = AbortSignal.timeout(60_000);
  while (!signal.aborted) {
    if ((await fetch(`${origin}/readyz`, { signal }).catch(() => undefined))?.ok) return;
    await delay(100);
  }
  throw new Error(`${origin} did not become ready.`);
}

/** Answers any question for IPv4 with the running containers, in random order. Returns its address. */
async function startDns(): Promise<string> {
  const dns = cleanup.use(createSocket("udp4"));
  dns.on("message", (query, sender) => {
    const question = query.subarray(12, query.indexOf(0, 12) + 5);
    const found = question.at(-3) === 1 ? [...containers].toSorted(() => Math.random() - 0.5) : [];
    const header = [...query.subarray(0, 2), 0x85, 0x80, 0, 1, 0, found.length, 0, 0, 0, 0];
    // The name that was asked for, type A, class IN, no time to live, and four bytes.
    const record = Buffer.from("c00c00010001000000000004", "hex");
    const records = found.map(({ address }) => [...record, ...address.split(".").map(Number)]);
    dns.send(Buffer.from([...header, ...question, ...records.flat()]), sender.port, sender.address);
  });
  await once(dns.bind(0, "127.0.0.1"), "listening");
  return `udp/127.0.0.1:${dns.address().port}`;
}

/** The real Caddyfile, over plain HTTP, with the ports and the DNS of this run. */
function startCaddy(dns: string): void {
  const env = { PATH: process.env.PATH, DOMAIN: url, HOME: folder };
  const adapted = execFileSync("caddy", ["adapt", "--config", "docker/caddy/Caddyfile"], { cwd: ROOT, env });
  const resolver = { addresses: [dns] };
  const config = JSON.parse(adapted.toString().replaceAll("4000", `${apiPort}`), (key, value) => {
    if (key === "listen") return [`127.0.0.1:${port}`];
    if (key === "dynamic_upstreams") return { ...value, resolver };
    if (value?.handler !== "reverse_proxy") return value;
    return { ...value, transport: { protocol: "http", ...value.transport, resolver } };
  });
  const file = path.join(folder, "caddy.json");
  writeFileSync(file, JSON.stringify({ ...config, admin: { disabled: true } }));
  const caddy = spawn("caddy", ["run", "--config", file], { env, stdio: "ignore" });
  cleanup.defer(() => void caddy.kill("SIGKILL"));
}

function call(method: string, route: string, body?: object, token = ""): Promise<Response> {
  return fetch(`${url}/api/${route}`, {
    method,
    headers: { "content-type": "application/json", authorization: `Bearer ${token}` },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(CLIENT_TIMEOUT_MS),
  });
}

async function measure(token: string, rollOut: () => Promise<void>): Promise<object> {
  const result = { requests: 0, failedReads: 0, failedWrites: 0, slowestMs: 0 };
  let isDone = false;

  async function keepCalling(writes: boolean): Promise<void> {
    while (!isDone) {
      const startedAt = performance.now();
      const answer = call(
        writes ? "PATCH" : "GET",
        "v1/users/me",
        writes ? { status: "Here" } : undefined,
        token,
      );
      const isOk = await answer
        .then((response) => response.text().then(() => response.ok))
        .catch(() => false);
      result.requests++;
      if (!isOk) result[writes ? "failedWrites" : "failedReads"]++;
      result.slowestMs = Math.max(result.slowestMs, Math.round(performance.now() - startedAt));
      await delay(50);
    }
  }

  const callers = Array.from({ length: CALLERS }, (_, index) => keepCalling(index % 2 === 0));
  for (let count = 0; count < ROLLOUTS; count++) await rollOut().then(() => delay(1000));
  isDone = true;
  await Promise.all(callers);
  return result;
}

let current = startApi();
startCaddy(await startDns());
await whenReady(url);
const account = { username: "ada", name: "Ada", email: "ada@example.com", password: "long enough" };
const { token } = Object(await (await call("POST", "auth/sign-up/email", account)).json());

async function startNext(): Promise<void> {
  current = startApi();
  await whenReady(`http://${current.address}:${apiPort}`);
}

console.table({
  "no rollout": await measure(token, () => delay(1000)),
  "start, then stop": await measure(token, async () => {
    const old = current;
    await startNext();
    await stop(old);
  }),
  "stop, then start": await measure(token, () => stop(current).then(startNext)),
});
