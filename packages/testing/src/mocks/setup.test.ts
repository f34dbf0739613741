import { afterAll, beforeAll, expect, test } from "vitest";
import { buildCounter, buildUser } from "../index.ts";
import { createMocks } from "./setup.ts";

// The mocks fail a test from a hook. To see that without failing, these tests run the hook themselves.
const { http, socket, start, stop, finishTest } = createMocks();
beforeAll(start);
afterAll(stop);

const get = (path) => fetch(`${http.url}/api/v1${path}`).catch(() => "caught");

async function runTest(body) {
  await body();
  await finishTest();
}

async function emit(name, payload) {
  const opened = Promise.withResolvers();
  const channel = socket.transport({ onOpen: opened.resolve, onEvent() {}, onClose: opened.reject });
  await opened.promise;
  return new Promise((resolve) => channel.send(name, payload, resolve));
}

test("an unmocked request fails the test, even if the code under test catches the error", async () => {
  await expect(runTest(() => get("/counter"))).rejects.toThrow(
    'Nothing mocks GET http://api.test/api/v1/counter. Mock it with http.route("getCounter")',
  );
});

test("so does one for an asset, which MSW would let through", async () => {
  await expect(runTest(() => get("/logo.png"))).rejects.toThrow("http.match(method, url)");
});

test("a request that nobody awaited fails its own test, not the next", async () => {
  await expect(runTest(() => void get("/counter"))).rejects.toThrow("Nothing mocks");
  await expect(runTest(() => {})).resolves.toBeUndefined();
});

test("a mocked reply that breaks the contract fails the test, naming the field", async () => {
  const run = runTest(async () => {
    http.route("getCounter").reply({ value: "three", revision: 1 });
    await get("/counter");
  });

  await expect(run).rejects.toThrow("The mocked reply to getCounter breaks the contract. value:");
});

test("a request that breaks the contract fails the test", async () => {
  const run = runTest(async () => {
    http.route("getUser").reply(buildUser());
    await get("/users/42");
  });

  await expect(run).rejects.toThrow("The request to getUser breaks the contract. id:");
});

test("an unmocked event and a reply that breaks the contract fail the test", async () => {
  await expect(runTest(() => emit("counter.increment", {}))).rejects.toThrow(
    'socket.event("counter.increment")',
  );

  const run = runTest(async () => {
    socket.event("counter.increment").reply({ value: 1 });
    await emit("counter.increment", {});
  });
  await expect(run).rejects.toThrow("The mocked reply to counter.increment breaks the contract. revision:");
});

test("a pushed event or a built entity that breaks the contract throws at once", () => {
  expect(() => socket.push("counter.changed", { value: 1 })).toThrow(
    "counter.changed breaks the contract. revision:",
  );
  expect(() => buildUser({ id: "42" })).toThrow("id");
});

test("mocks and outages end with their test", async () => {
  await runTest(() => {
    http.route("getCounter").reply(buildCounter());
    socket.event("counter.increment").reply(buildCounter());
    socket.drop();
  });

  await expect(runTest(() => get("/counter"))).rejects.toThrow("Nothing mocks GET");
  await expect(runTest(() => emit("counter.increment", {}))).rejects.toThrow("Nothing mocks the event");
});
