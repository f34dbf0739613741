import { once } from "node:events";
import { expect, test } from "vitest";
import { findUrlProblem, isPublic } from "./addresses.ts";
import { post } from "./post.ts";
import { startReceiver } from "./receiver.testing.ts";

// Nothing here connects to anything but its own listener. Other addresses are only judged, as text.

const request = { headers: {}, body: "{}" };
const allowed = { ...request, allowsPrivate: true };

test.for([
  ...[
    "0.0.0.0",
    "10.1.2.3",
    "100.64.0.1",
    "127.0.0.1",
    "169.254.1.1",
    "172.16.0.1",
    "192.168.0.1",
    "198.18.0.1",
  ],
  ...["224.0.0.1", "240.0.0.1", "255.255.255.255", "::", "::1", "fc00::1", "fe80::1", "fec0::1", "ff02::1"],
  ...["::ffff:10.0.0.1", "::a00:1", "64:ff9b::a00:1", "2002:a00:1::1", "2001::1"],
])("%s is not public", (address) => {
  expect(isPublic(address)).toBe(false);
});

test.for(["11.0.0.1", "172.32.0.1", "::ffff:11.0.0.1", "2a00::1"])("%s is", (address) => {
  expect(isPublic(address)).toBe(true);
});

test.for([
  ["https://hooks.example.com/a", undefined],
  ["http://hooks.example.com/a", "https://"],
  ...["localhost", "a.localhost.", "127.1", "0x7f000001", "2130706433", "[::1]", "[::ffff:127.0.0.1]"].map(
    (host) => [`https://${host}/`, "public address"],
  ),
])("the address %s has the problem %s", ([url, problem]) => {
  expect(findUrlProblem(new URL(url))).toEqual(problem && expect.stringContaining(problem));
});

test("a private address is refused as the connection is made, whether it is spelt out or a name leads to it", async () => {
  const receiver = await startReceiver();
  const asked = [];
  const resolve = async (name) => asked.push(name) && ["127.0.0.1"];
  const send = (host) =>
    post(`https://${host}:${receiver.port}/`, { ...request, allowsPrivate: false, resolve });

  for (const host of ["hooks.test", "127.0.0.1"])
    expect(await send(host)).toEqual({ status: null, failure: "private-address" });

  expect([asked, receiver.connections]).toEqual([["hooks.test"], 0]);
  expect(await post(receiver.url, allowed)).toEqual({ status: 200, failure: null });
});

test("a name that leads nowhere, or is never found, is a failure", async () => {
  const send = (resolve, timeoutMs) =>
    post("https://hooks.test/", { ...request, allowsPrivate: false, resolve, timeoutMs });

  expect(await send(async () => [])).toEqual({ status: null, failure: "connection" });
  expect(await send(() => new Promise(() => {}), 20)).toEqual({ status: null, failure: "timeout" });
});

test("a redirect is a failure, and is not followed", async () => {
  const target = await startReceiver();
  const { url } = await startReceiver((response) => response.writeHead(307, { location: target.url }).end());

  expect(await post(url, allowed)).toEqual({ status: 307, failure: "status" });
  expect(target.connections).toBe(0);
});

test("an endpoint that does not answer is given up", async () => {
  const { url } = await startReceiver(() => {});
  expect(await post(url, { ...allowed, timeoutMs: 50 })).toEqual({ status: null, failure: "timeout" });
});

test("an answer that never ends counts by its status, and is cut off", async () => {
  const cutOff = Promise.withResolvers();
  const { url } = await startReceiver((response) => {
    response.write("A".repeat(1e6));
    cutOff.resolve(once(response, "close"));
  });

  expect(await post(url, allowed)).toEqual({ status: 200, failure: null });
  await cutOff.promise;
});
