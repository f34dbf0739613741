import { afterAll, beforeAll, expect, test } from "vitest";
import { buildCurrentUser, buildUser } from "../index.ts";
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
  await expect(runTest(() => get("/users/me"))).rejects.toThrow(
    'Nothing mocks GET http://api.test/api/v1/users/me. Mock it with http.route("getMe")',
  );
});

test("so does one for an asset, which MSW would let through", async () => {
  await expect(runTest(() => get("/logo.png"))).rejects.toThrow("http.match(method, url)");
});

test("a request that nobody awaited fails its own test, not the next", async () => {
  await expect(runTest(() => void get("/users/me"))).rejects.toThrow("Nothing mocks");
  await expect(runTest(() => {})).resolves.toBeUndefined();
});

test("a mocked reply that breaks the contract fails the test, naming the field", async () => {
  const run = runTest(async () => {
    http.route("getMe").reply({ ...buildCurrentUser(), name: 3 });
    await get("/users/me");
  });

  await expect(run).rejects.toThrow("The mocked reply to getMe breaks the contract. name:");
});

test("a request that breaks the contract fails the test", async () => {
  const run = runTest(async () => {
    http.route("getUser").reply(buildUser());
    await get("/users/42");
  });

  await expect(run).rejects.toThrow("The request to getUser breaks the contract. id:");
});

test("an unmocked event and a reply that breaks the contract fail the test", async () => {
  await expect(runTest(() => emit("presence.watch", { userIds: [] }))).rejects.toThrow(
    'socket.event("presence.watch")',
  );

  const run = runTest(async () => {
    socket.event("presence.watch").reply({});
    await emit("presence.watch", { userIds: [] });
  });
  await expect(run).rejects.toThrow("The mocked reply to presence.watch breaks the contract. onlineUserIds:");
});

test("a pushed event or a built entity that breaks the contract throws at once", () => {
  expect(() => socket.push("user.deleted", {})).toThrow("user.deleted breaks the contract. userId:");
  expect(() => buildUser({ id: "42" })).toThrow("id");
});

test("mocks and outages end with their test", async () => {
  await runTest(() => {
    http.route("getMe").reply(buildCurrentUser());
    socket.event("presence.watch").reply({ onlineUserIds: [] });
    socket.drop();
  });

  await expect(runTest(() => get("/users/me"))).rejects.toThrow("Nothing mocks GET");
  await expect(runTest(() => emit("presence.watch", { userIds: [] }))).rejects.toThrow(
    "Nothing mocks the event",
  );
});
