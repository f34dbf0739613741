import { once } from "node:events";
import { createServer } from "node:http";
import { defineContract, mergeContracts, usersContract } from "@repo/models";
import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import "../matchers/index.ts";
import { buildCurrentUser, buildPage, buildUser, Refusal, setupMocks } from "../index.ts";

const notes = defineContract({
  routes: {
    renameNote: {
      method: "put",
      path: "/notes/:id",
      summary: "A route that the mocks have never heard of",
      params: z.object({ id: z.coerce.number() }),
      query: z.object({ tags: z.array(z.string()) }),
      body: z.object({ title: z.string().trim() }),
    },
  },
});

const { http } = setupMocks({ contract: mergeContracts({ usersContract, notes }) });
const get = (path) => fetch(`${http.url}/api/v1${path}`);

afterEach(() => vi.useRealTimers());

describe("a route, by name", () => {
  test("gives a fixed reply with its status and headers", async () => {
    const me = buildCurrentUser();
    http.route("getMe").reply(me, { status: 201, headers: { "x-cache": "hit" } });

    const response = await get("/users/me");

    await expect(response).toHaveStatus(201);
    expect(response).toHaveHeader("x-cache", "hit");
    expect(await response.json()).toEqual(me);
  });

  test("computes a reply from the parsed call", async () => {
    http
      .route("listUsers")
      .reply(({ query }) => buildPage([buildUser({ name: `${query.q} ${query.limit + 1}` })]));

    await expect(await get("/users?q=Ada&limit=2")).toHaveJsonPath("items.0.name", "Ada 3");
  });

  test("records params, query and body, for a route that was just added to the contract", async () => {
    const { calls } = http.route("renameNote").reply();

    const response = await fetch(`${http.url}/api/v1/notes/7?tags=a&tags=b`, {
      method: "PUT",
      headers: { "content-type": "application/json", authorization: "Bearer t" },
      body: JSON.stringify({ title: " Plans " }),
    });

    await expect(response).toHaveStatus(204);
    expect(calls).toMatchObject([
      { params: { id: 7 }, query: { tags: ["a", "b"] }, body: { title: "Plans" } },
    ]);
    expect(calls[0].request.headers.get("authorization")).toBe("Bearer t");
  });

  test("records an upload's file", async () => {
    const { calls } = http.route("setAvatar").reply(buildCurrentUser());
    const body = new FormData();
    body.set("file", new File(["pixels"], "me.png"));

    await fetch(`${http.url}/api/v1/users/me/avatar`, { method: "PUT", body });

    expect([calls[0].body.file.name, await calls[0].body.file.text()]).toEqual(["me.png", "pixels"]);
  });

  test("does not take /users/me for /users/:id", async () => {
    http.route("getMe").reply(buildCurrentUser({ name: "Me" }));
    http.route("getUser").reply(buildUser({ name: "Other" }));

    await expect(await get("/users/me")).toHaveJsonPath("name", "Me");
  });

  test("fails with an API error, fixed or computed", async () => {
    http.route("getMe").fail("RATE_LIMITED", { retryAfter: 2 });
    http.route("getUser").reply(() => {
      throw new Refusal("NOT_FOUND", { message: "Gone" });
    });

    const limited = await get("/users/me");

    await expect(limited).toBeApiError("RATE_LIMITED", { retryAfter: 2 });
    expect(limited).toHaveHeader("retry-after", "2");
    await expect(await get(`/users/${buildUser().id}`)).toBeApiError("NOT_FOUND", { message: "Gone" });
  });

  test("uses one-time mocks up in order, then the newest lasting one", async () => {
    http.route("getMe").reply(buildCurrentUser({ name: "Overridden" }));
    http.route("getMe").networkError({ once: true });
    http.route("getMe").fail("UNAVAILABLE", { once: true });
    http.route("getMe").reply(buildCurrentUser({ name: "Ada" }));

    await expect(get("/users/me")).rejects.toThrow(TypeError);
    await expect(await get("/users/me")).toHaveStatus(503);
    await expect(await get("/users/me")).toHaveJsonPath("name", "Ada");
    await expect(await get("/users/me")).toHaveJsonPath("name", "Ada");
  });

  test("delays a reply", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const reply = vi.fn(() => buildCurrentUser());
    const { calls } = http.route("getMe").reply(reply, { delayMs: 3_600_000 });

    const response = get("/users/me");
    await expect.poll(() => calls).toHaveLength(1);
    expect(reply).not.toHaveBeenCalled();
    vi.advanceTimersByTime(3_600_000);

    await expect(await response).toHaveStatus(200);
  });
});

describe("any URL", () => {
  test("matches exactly, the query too if one is given", async () => {
    http.match("get", "https://maps.test/tiles").reply("any zoom");
    http.match("get", "https://maps.test/tiles?zoom=2&x=1").reply("zoom 2");

    expect(await (await fetch("https://maps.test/tiles?x=1&zoom=2")).text()).toBe("zoom 2");
    expect(await (await fetch("https://maps.test/tiles?zoom=3")).text()).toBe("any zoom");
  });

  test("matches a template, also on a port or under the API", async () => {
    http.match("post", "http://shop.test:8080/carts/:id").reply(({ params, body }) => ({ ...params, body }));
    http.match("get", "/files/:name").reply(({ params }) => new Response(params.name, { status: 206 }));

    const cart = await fetch("http://shop.test:8080/carts/9", { method: "POST", body: "pears" });
    const file = await fetch(`${http.url}/files/a%20b`);

    expect(await cart.json()).toEqual({ id: "9", body: "pears" });
    expect([file.status, await file.text()]).toEqual([206, "a b"]);
  });

  test("matches a regular expression, every time", async () => {
    http.match("get", /\/v(?<version>\d+)\/status$/g).reply(({ params }) => params);

    expect(await (await fetch("https://a.test/v2/status")).json()).toEqual({ version: "2" });
    expect(await (await fetch("https://b.test/v3/status")).json()).toEqual({ version: "3" });
  });

  test("passes through to a real server", async () => {
    await using server = createServer((_, response) => response.end("real")).listen(0, "127.0.0.1");
    await once(server, "listening");
    const url = `http://127.0.0.1:${server.address().port}/`;
    const { calls } = http.match("get", url).passThrough();

    expect(await (await fetch(url)).text()).toBe("real");
    expect(calls).toHaveLength(1);
  });
});

test.fails("an unmocked request turns a test red in a real run", async () => {
  await get("/users/me").catch(() => {});
});
