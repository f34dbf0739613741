import { once } from "node:events";
import { serve } from "@hono/node-server";
import { createClient } from "@repo/client";
import { Day, defineContract, errorStatus, Id, QueryInt } from "@repo/models";
import * as fc from "fast-check";
import { Hono } from "hono";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { AppError } from "../core/app-error.ts";
import { provide } from "../core/request-context.ts";
import { startServer } from "../testing/fixtures.ts";
import { bindRoutes } from "./bind-routes.ts";

/** One route behind a real HTTP server, and the real client. */
async function start(route, handle) {
  const contract = defineContract({
    routes: { call: { method: "get", path: "/x", summary: "", isPublic: true, ...route } },
  });
  const log = { error: vi.fn() };
  const app = new Hono().use(
    provide("log", () => log),
    provide("clientAddress", () => "127.0.0.1"),
  );
  bindRoutes(app, contract, { call: handle }, { createLimit: () => async () => {}, plainRoutes: new Hono() });
  app.onError(({ code = "INTERNAL", message, details }, c) =>
    c.json({ code, message, requestId: "test", ...details }, errorStatus[code]),
  );
  const server = serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  return { call: createClient({ url, contract }).api.call, url: `${url}/api/v1/x`, log };
}

describe("a URL", () => {
  const marks = fc.constantFrom(..."a.,%/\\+&=?#;: \n\0é😀", "%2C", "%25", "..", "null", "true", "1");
  const text = fc.oneof(
    fc.string({ unit: marks, maxLength: 4 }),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  const list = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
  const orNothing = (value) => fc.option(value, { nil: undefined });
  const isSegment = (value) => !["", ".", ".."].includes(String(value));
  const Status = z.enum(["open", "done"]);
  const status = fc.constantFrom(...Status.options);

  const params = {
    slug: [z.string(), text.filter(isSegment)],
    ratio: [z.number(), number],
    isOn: [z.boolean(), fc.boolean()],
    names: [z.array(z.string()), list(text, 1).filter(isSegment)],
    ids: [z.array(z.int()), list(fc.maxSafeInteger(), 1)],
  };
  const query = {
    q: [z.string().optional(), orNothing(text)],
    note: [z.string().nullable(), fc.option(text)],
    cursor: [z.string().nullish(), orNothing(fc.option(text))],
    amount: [z.number(), number],
    isDone: [z.boolean().default(true), orNothing(fc.boolean())],
    tags: [z.array(z.string()), list(text)],
    flags: [z.array(z.boolean()).optional(), orNothing(list(fc.boolean()))],
    statuses: [z.array(Status).default(["open"]), orNothing(list(status))],
    ownerId: [Id.nullish(), orNothing(fc.option(fc.uuid({ version: 4 })))],
    size: [z.union([z.int(), z.literal("all")]), fc.oneof(fc.integer(), fc.constant("all"))],
    doubled: [z.int().transform((n) => n * 2), fc.integer()],
    days: [z.array(Day), list(fc.constantFrom("0001-01-01", "2030-01-31"))],
    since: [QueryInt, fc.nat()],
    word: [z.stringbool(), fc.constantFrom("yes", "false")],
    coerced: [z.coerce.boolean(), fc.boolean()],
    at: [z.coerce.date(), fc.date({ noInvalidDate: true })],
  };
  const column = (fields, index) =>
    Object.fromEntries(Object.entries(fields).map(([name, pair]) => [name, pair[index]]));

  test("carries generated values to the handler as they were passed", async () => {
    const handle = vi.fn();
    const path = "/x/:slug/:ratio/:isOn/:names/and/:ids";
    const { call } = await start(
      { path, params: z.object(column(params, 0)), query: z.object(column(query, 0)) },
      handle,
    );
    const Input = z.object(column({ ...params, ...query }, 0));

    await fc.assert(
      fc.asyncProperty(fc.record(column({ ...params, ...query }, 1)), async (input) => {
        await call(input);
        expect(handle.mock.lastCall[0]).toEqual(Input.parse(input));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test("that was written by hand is refused at the field that is wrong", async () => {
    const { url } = await start(
      { query: z.object({ ids: z.array(z.int()), q: z.string().optional() }) },
      () => {},
    );

    await expect(await fetch(`${url}?ids=1&ids=2&other=a&other=b`)).toHaveStatus(204);
    await expect(await fetch(`${url}?ids=1&ids=0x10`)).toBeApiError("VALIDATION_FAILED", {
      fields: { "ids.1": ["Must be a number"] },
    });
    await expect(await fetch(`${url}?q=a&q=b`)).toBeApiError("VALIDATION_FAILED", {
      fields: { q: ["Must be given only once"] },
    });
  });
});

test("a value that the schema allows and Postgres does not is refused at its field", async () => {
  const { db } = await startServer();
  const { call } = await start({ query: z.object({ day: z.iso.date() }) }, ({ day }) =>
    db.query("select $1::date", [day]),
  );

  await expect(call({ day: "0000-01-01" })).rejects.toBeApiError("VALIDATION_FAILED", {
    fields: { day: [expect.any(String)] },
  });
});

describe("a generated download", () => {
  const serveFile = (content, name = "notes.csv") =>
    start({ isDownload: true }, () => ({ name, mimeType: "text/csv", content: content() }));

  test.for(["notes.csv", 'a "b"; filename*=c\\.csv', "écrits 写真 100%.csv"])(
    "arrives as a File named %s",
    async (name) => {
      const { call } = await serveFile(() => "é,1", name);

      const file = await call();

      expect([file.name, file.type, await file.text()]).toEqual([name, "text/csv", "é,1"]);
    },
  );

  test.for([[[]], [["", "é,1\n", new Uint8Array([50])]]])("may come in pieces: %j", async ([pieces]) => {
    const { url } = await serveFile(async function* () {
      yield* pieces;
    });

    const response = await fetch(url);

    expect(response).toHaveHeader("cache-control", "no-store");
    expect(response).toHaveHeader("content-security-policy", /sandbox/);
    expect(await response.text()).toBe(pieces.length > 0 ? "é,1\n2" : "");
  });

  test("can be refused before its first piece", async () => {
    const { call } = await serveFile(async function* () {
      yield await Promise.reject(new AppError("FORBIDDEN", "No."));
    });

    await expect(call()).rejects.toBeApiError("FORBIDDEN");
  });

  test.for([1, 200])("that fails after %i pieces is not taken for whole", async (count) => {
    const { call, log } = await serveFile(async function* () {
      for (let piece = 0; piece < count; piece++) yield "a".repeat(1000);
      throw new Error("The database went away");
    });

    await expect(call()).rejects.toBeApiError("NETWORK");
    expect(log.error).toHaveBeenCalledOnce();
  });

  test.for(["GET", "HEAD"])("is stopped when nobody reads on after %s", async (method) => {
    const { promise: stopped, resolve } = Promise.withResolvers();
    const { url, log } = await serveFile(async function* () {
      try {
        while (true) yield "a".repeat(1000);
      } finally {
        resolve();
      }
    });

    await (await fetch(url, { method })).body?.cancel();

    await stopped;
    expect(log.error).not.toHaveBeenCalled();
  });
});
