import { defineContract } from "@repo/models";
import { Hono } from "hono";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { provide } from "../core/request-context.ts";
import { bindRoutes } from "./bind-routes.ts";

const Thing = z.object({ name: z.string() });
const route = (path, params) => ({
  method: "get",
  path,
  params,
  summary: "",
  isPublic: true,
  response: Thing,
});
const byId = route("/things/:id", z.object({ id: z.string() }));

function bind(routes, handlers, { app = new Hono(), plainRoutes = new Hono() } = {}) {
  app.use(provide("clientAddress", () => "127.0.0.1"));
  bindRoutes(app, defineContract({ routes }), handlers, { createLimit: () => async () => {}, plainRoutes });
  return app.onError((error, c) => c.text(error.message, 500));
}

const get = async (app, path) => (await app.request(`/api/v1${path}`)).text();

test("two routes that collide stop the start, naming both", () => {
  const byName = route("/things/:name", z.object({ name: z.string() }));
  expect(() => bind({ byId, byName }, {})).toThrow(/byId .* and byName/);
});

test("so does a plain route that collides with one of the contract", () => {
  const plainRoutes = new Hono().get("/api/v1/things/:key", (c) => c.text(""));
  expect(() => bind({ byId }, {}, { plainRoutes })).toThrow(/things\/:key and byId/);
});

test("a literal path wins over a parameter, whichever is declared first", async () => {
  const app = bind(
    { byId, mine: route("/things/mine") },
    { byId: () => ({ name: "any" }), mine: () => ({ name: "mine" }) },
  );
  expect([await get(app, "/things/mine"), await get(app, "/things/7")]).toEqual([
    '{"name":"mine"}',
    '{"name":"any"}',
  ]);
});

test("a result loses its private fields, and one that breaks the contract is not sent", async () => {
  const app = bind(
    { byId },
    { byId: ({ id }) => (id === "good" ? { name: "a", hash: "secret" } : { name: 7 }) },
  );
  expect(await get(app, "/things/good")).toBe('{"name":"a"}');
  expect(await get(app, "/things/bad")).toMatch(/^byId broke the contract. name:/);
});

test("a provided value is computed on first use, once a request, and a route can provide its own", async () => {
  const compute = vi.fn(() => "global");
  const readTwice = (_, { http }) => ({ name: `${http.var.requestId()} ${http.var.requestId()}` });
  const app = bind(
    { unused: route("/unused"), used: route("/used"), own: route("/own") },
    {
      unused: () => ({ name: "" }),
      used: readTwice,
      own: { middleware: [provide("requestId", () => "own")], handle: readTwice },
    },
    { app: new Hono().use(provide("requestId", compute)) },
  );

  await get(app, "/unused");
  expect(await get(app, "/own")).toContain("own own");
  expect(compute).toHaveBeenCalledTimes(0);

  expect(await get(app, "/used")).toContain("global global");
  await get(app, "/used");
  expect(compute).toHaveBeenCalledTimes(2);
});
