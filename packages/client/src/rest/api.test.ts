import { defineContract } from "@repo/models";
import { buildCurrentUser, buildPage, setupMocks } from "@repo/testing";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { createClient } from "../index.ts";

const { http } = setupMocks();
const { api } = createClient({ url: `${http.url}/`, token: "secret" });
const never = () => new Promise(() => {});

describe("requests", () => {
  test("a new route needs no client code: its input is split into path, query and body", async () => {
    const contract = defineContract({
      routes: {
        tagNote: {
          method: "put",
          path: "/notes/:slug",
          summary: "Tag a note",
          params: z.object({ slug: z.string() }),
          query: z.object({ tags: z.array(z.string()), note: z.string().optional() }),
          body: z.object({ size: z.string().transform(Number) }),
          response: z.object({ at: z.iso.datetime().transform((time) => new Date(time)) }),
        },
      },
    });
    const { calls } = http.match("put", /notes/).reply({ at: "2025-01-01T00:00:00Z" });

    const client = createClient({ url: http.url, contract });
    const response = await client.api.tagNote({ slug: "a/b?", tags: ["x&y", "é"], size: "3", stray: true });

    expect(calls[0].request.url).toBe(`${http.url}/api/v1/notes/a%2Fb%3F?tags=x%26y&tags=%C3%A9`);
    expect(calls[0].body).toEqual({ size: "3" });
    expect(response).toEqual({ at: new Date("2025-01-01T00:00:00Z") });
  });

  test("a token goes as a bearer, and without one the cookie goes", async () => {
    const fetch = vi.fn(async () => Response.json(buildCurrentUser()));

    await createClient({ url: http.url, token: "secret", fetch }).api.getMe();
    await createClient({ url: http.url, fetch }).api.getMe();

    expect(fetch.mock.calls.map(([, { credentials, headers }]) => ({ credentials, headers }))).toEqual([
      { credentials: "omit", headers: { authorization: "Bearer secret" } },
      { credentials: "include", headers: {} },
    ]);
  });

  test("bad input is refused before anything is sent, naming the route and the field", async () => {
    await expect(api.updateMe({ username: "x" })).rejects.toBeApiError("VALIDATION_FAILED", {
      message: expect.stringMatching(/updateMe.*username/),
      fields: { username: ["Must be at least 3 characters"] },
    });
    await expect(api.setAvatar({ file: "me.png" })).rejects.toBeApiError("VALIDATION_FAILED", {
      fields: { file: ["Must be a File or a Blob"] },
    });
  });

  test("an address without a scheme is refused with an example", () => {
    expect(() => createClient({ url: "localhost:4000" })).toThrow('like "http://localhost:4000"');
  });
});

describe("responses", () => {
  test("unknown fields are dropped", async () => {
    const me = buildCurrentUser();
    http.route("getMe").reply({ ...me, colour: "red" });

    expect(await api.getMe()).toEqual(me);
  });

  test("one that breaks the contract is an error that names the route and the field", async () => {
    http.match("get", "/api/v1/users").reply(buildPage([{ ...buildCurrentUser(), name: 7 }]));

    await expect(api.listUsers()).rejects.toBeApiError("CONTRACT_BREACH", {
      message: expect.stringMatching(/listUsers.*items\.0\.name/),
    });
  });

  test("an API error keeps its details", async () => {
    http.route("getMe").fail("RATE_LIMITED", { message: "Slow down", retryAfter: 3 });

    await expect(api.getMe()).rejects.toBeApiError("RATE_LIMITED", {
      message: "Slow down",
      status: 429,
      requestId: "mock",
      retryAfter: 3,
    });
  });

  test("a code from a newer server falls back, and keeps its message", async () => {
    http.match("get", /me$/).reply({ code: "UNPAID", message: "Pay up", requestId: "r" }, { status: 402 });

    await expect(api.getMe()).rejects.toBeApiError("INTERNAL", { message: "Pay up", status: 402 });
  });

  test.each([
    [502, "UNAVAILABLE"],
    [413, "PAYLOAD_TOO_LARGE"],
    [404, "CONTRACT_BREACH"],
    [200, "CONTRACT_BREACH"],
  ])("a proxy's page with status %i becomes %s", async (status, code) => {
    http.match("get", /me$/).reply("<h1>Proxy</h1>", { status });

    await expect(api.getMe()).rejects.toBeApiError(code);
  });
});

describe("no response", () => {
  test("a network failure is temporary", async () => {
    http.route("getMe").networkError();

    await expect(api.getMe()).rejects.toMatchObject({ code: "NETWORK", isTemporary: true });
  });

  test("a request times out, by the client's limit or its own", async () => {
    http.route("getMe").reply(never);

    await expect(createClient({ url: http.url, timeoutMs: 1 }).api.getMe()).rejects.toBeApiError("TIMEOUT");
    await expect(api.getMe({}, { timeoutMs: 1 })).rejects.toBeApiError("TIMEOUT");
  });

  test("a request can be aborted, and is not sent if it was already", async () => {
    const { calls } = http.route("getMe").reply(never);
    const controller = new AbortController();

    const request = api.getMe({}, { signal: controller.signal });
    await expect.poll(() => calls).toHaveLength(1);
    controller.abort();

    await expect(request).rejects.toBeApiError("ABORTED");
    await expect(api.getMe({}, { signal: controller.signal })).rejects.toBeApiError("ABORTED");
  });
});

describe("uploads", () => {
  const file = new File(["pixels"], "写真.png");

  test("send the file under its name, free of the client's timeout", async () => {
    const { calls } = http.route("setAvatar").reply(buildCurrentUser(), { delayMs: 20 });

    await createClient({ url: http.url, timeoutMs: 1 }).api.setAvatar({ file });

    expect([calls[0].body.file.name, await calls[0].body.file.text()]).toEqual(["写真.png", "pixels"]);
  });

  test("report progress where there is XMLHttpRequest, and stop it when cancelled", async () => {
    const abort = vi.fn();
    class StalledUpload extends EventTarget {
      upload = new EventTarget();
      abort = abort;
      open() {}
      setRequestHeader() {}
      send() {
        this.upload.dispatchEvent(Object.assign(new Event("progress"), { loaded: 2, total: 6 }));
      }
    }
    vi.stubGlobal("XMLHttpRequest", StalledUpload);
    const controller = new AbortController();
    const onProgress = vi.fn();

    const upload = api.setAvatar({ file }, { onProgress, signal: controller.signal });
    controller.abort();

    await expect(upload).rejects.toBeApiError("ABORTED");
    expect(onProgress).toHaveBeenCalledExactlyOnceWith({ loaded: 2, total: 6 });
    expect(abort).toHaveBeenCalledOnce();
  });
});
