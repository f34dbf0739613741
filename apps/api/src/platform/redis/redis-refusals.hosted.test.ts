import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import tls from "node:tls";
import { findFreePort } from "@repo/postgres";
import { recordEvents } from "@repo/testing/record-events";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { createTestServer } from "../../testing/index.ts";
import { startRedis } from "../../testing/redis-server.ts";
import { shareTeam } from "../../testing/share-team.ts";

// The test server prints each error of its log, and these tests cause many.
beforeEach(() => {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => spy.mockRestore();
});

async function startNode(REDIS_URL, env = {}) {
  const server = await createTestServer({ env: { REDIS_URL, RATE_LIMITS: "on", ...env } });
  onTestFinished(server.close);
  return server;
}

async function expectFanOut(from, url) {
  const ben = await from.connectUser();
  const ada = await (await startNode(url, { DATABASE_URL: from.databaseUrl })).connectUser();
  await shareTeam(from, [ada, ben]);
  await expect
    .poll(() => ada.api.updateMe({ status: "Away" }).then(() => recordEvents(ben.socket).events), {
      interval: 250,
    })
    .toContainEqual(expect.objectContaining({ name: "user.changed" }));
}

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return server.address().port;
}

const user = (rules) => ["--user", ...`app on >hunter2 ${rules}`.split(" ")];
const allBut = (rules) => user(`allkeys allchannels +@all ${rules}`);
const urlOf = ({ port }, rest = "") => `redis://app:hunter2@127.0.0.1:${port}${rest}`;
const complaints = ({ logs }) => logs.filter((line) => /^\{"level":[45]0/.test(line)).join("");

test.each([
  ...["psubscribe", "subscribe", "publish"].map((name) => [
    `no ${name}`,
    allBut(`-${name}`),
    "",
    new RegExp(`${name}: .*NOPERM.*Allow its user`),
  ]),
  ["no channels", allBut("resetchannels"), "", /channels.*allchannels/],
  ["no select", allBut("-select"), "/1", /select: NOPERM.*\+select/],
  ["no such number", allBut("on"), "/99", /out of range.*\/0/],
  ["a name for a number", allBut("on"), "/app", /select: .*\/0/],
  ["another password", allBut("resetpass >other"), "/1", /WRONGPASS.*right user and password/],
  ["a command removed", [...allBut("on"), "--rename-command", "psubscribe", ""], "", /psubscribe.*turned on/],
])("with %s, the start fails and says why", async (_, args, number, reason) => {
  const error = await startNode(urlOf(await startRedis(args), number)).catch((error) => error);

  expect(error.message).toMatch(/^The Redis at REDIS_URL cannot be used/);
  expect(error.message).toMatch(reason);
  expect(error.message).not.toContain("hunter2");
});

test.each([
  ...["eval", "multi", "zadd", "smismember", "srem"].map((name) => [`-${name}`, `${name}: .*NOPERM`]),
  ["-time", "eval: "],
  ["resetkeys", "keys"],
])("with %s, events still travel, and the log says at once what to allow", async (rule, reason) => {
  const url = urlOf(await startRedis(allBut(rule)));
  const server = await startNode(url);

  expect(complaints(server)).toMatch(new RegExp(`REDIS_URL.*${reason}.*Allow its user`));
  await expectFanOut(server, url);
});

test("a password that is missing, or not encoded, is named", async () => {
  const { url } = await startRedis(["--requirepass", "100%"]);

  await expect(startNode(url)).rejects.toThrow(/REDIS_URL.*NOAUTH.*password/);
  await expect(startNode(url.replace("//", "//:100%@"))).rejects.toThrow(/REDIS_URL.*%25/);
  expect(complaints(await startNode(url.replace("//", "//:100%25@")))).toBe("");
});

test("the rights that the message asks for are enough", async () => {
  const redis = await startRedis(user("-@all"));
  const { message } = await startNode(urlOf(redis)).catch((error) => error);

  await redis.admin.acl("SETUSER", "app", ...message.match(/Allow its user (.*)\.$/)[1].split(" "));

  const server = await startNode(urlOf(redis, "/2"));
  await expectFanOut(server, urlOf(redis, "/2"));
  expect(complaints(server)).toBe("");
});

test.each([
  ["may not use CLIENT, INFO or PING", allBut("-client -info -ping")],
  ["has no HELLO", [...allBut("on"), "--rename-command", "hello", ""]],
])("a Redis that %s will do", async (_, args) => {
  const url = urlOf(await startRedis(args));
  const server = await startNode(url);

  await expectFanOut(server, url);
  expect(complaints(server)).toBe("");
});

test("a refusal that comes after the start is logged once, and mending it needs no restart", async () => {
  const port = await findFreePort();
  const server = await startNode(urlOf({ port }));
  expect(complaints(server)).toMatch(/Redis is unavailable.*REDIS_URL/);

  const redis = await startRedis(allBut("-psubscribe"), port);
  await expect.poll(() => complaints(server)).toMatch(/REDIS_URL cannot be used \(psubscribe/);
  await redis.admin.acl("SETUSER", "app", "+psubscribe");

  await expectFanOut(server, urlOf(redis));
  expect(complaints(server).match(/cannot be used/g)).toHaveLength(1);
});

test.each([
  ["hangs up", (socket) => socket.resume().end()],
  ["says nothing", (socket) => socket.resume()],
  ["is full", (socket) => socket.resume().end("-ERR max number of clients reached\r\n")],
])("a host that %s counts as away", async (_, answer) => {
  const port = await listen(createServer((socket) => answer(socket.on("error", () => {}))));

  const server = await startNode(`redis://127.0.0.1:${port}/1`);

  expect(complaints(server)).toMatch(/Redis is unavailable.*REDIS_URL/);
  expect(await (await server.connectUser()).api.getMe()).toMatchObject({ online: true });
});

test("a Redis that is out of memory is reported, and does not stop the start", async () => {
  const server = await startNode((await startRedis(["--maxmemory", "1"])).url);

  expect(complaints(server)).toMatch(/REDIS_URL failed \(\w+: OOM/);
});

/** TLS before a Redis. Like a host with many customers, it has a certificate only for those who ask by name. */
async function startTlsHost() {
  const redis = await startRedis();
  const options =
    "-x509 -newkey rsa:2048 -nodes -keyout - -subj /CN=test -addext subjectAltName=DNS:localhost";
  const pem = execFileSync("openssl", ["req", ...options.split(" ")], { encoding: "utf8", stdio: "pipe" });
  const host = tls.createServer((socket) => {
    const behind = connect(redis.port, "127.0.0.1").on("error", () => socket.destroy());
    socket
      .on("error", () => behind.destroy())
      .pipe(behind)
      .pipe(socket);
  });
  host.addContext("localhost", { key: pem, cert: pem });

  function trust() {
    const before = tls.getCACertificates();
    tls.setDefaultCACertificates([pem.slice(pem.indexOf("-----BEGIN CERTIFICATE"))]);
    onTestFinished(() => tls.setDefaultCACertificates(before));
  }
  return { port: await listen(host), trust };
}

test.each(["rediss", "REDISS"])("%s:// reaches a TLS host that needs the server's name", async (scheme) => {
  const { port, trust } = await startTlsHost();
  const url = `${scheme}://localhost:${port}`;
  trust();

  await expectFanOut(await startNode(url), url);
});

test("a TLS host that cannot be trusted, or is not called by its name, fails the start", async () => {
  const { port } = await startTlsHost();

  await expect(startNode(`rediss://localhost:${port}`)).rejects.toThrow(/REDIS_URL.*NODE_EXTRA_CA_CERTS/);
  await expect(startNode(`rediss://127.0.0.1:${port}`)).rejects.toThrow(/REDIS_URL.*host name that your/s);
});
