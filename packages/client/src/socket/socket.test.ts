import { defineContract, limits } from "@repo/models";
import { buildCounter, setupMocks } from "@repo/testing";
import { recordEvents } from "@repo/testing/record-events";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { createClient } from "../index.ts";

const { http, socket: server } = setupMocks();

async function connect(options) {
  const { socket } = createClient({ url: http.url, transport: server.transport, ...options });
  onTestFinished(socket.disconnect);
  await socket.connect();
  return socket;
}

describe("emit", () => {
  test("resolves to the reply's data", async () => {
    const { calls } = server.event("presence.watch").reply(({ userIds }) => ({ onlineUserIds: userIds }));
    const userIds = [crypto.randomUUID()];

    expect(await (await connect()).emit("presence.watch", { userIds })).toEqual({ onlineUserIds: userIds });
    expect(calls).toEqual([{ userIds }]);
  });

  test("rejects with the reply's error", async () => {
    server.event("counter.increment").fail("RATE_LIMITED", { retryAfter: 1 });

    await expect((await connect()).emit("counter.increment", {})).rejects.toBeApiError("RATE_LIMITED", {
      retryAfter: 1,
    });
  });

  test("refuses a bad or oversized payload without sending it", async () => {
    const payload = z.object({ text: z.string() });
    const socket = await connect({
      contract: defineContract({ clientEvents: { "counter.increment": { summary: "", payload } } }),
    });

    await expect(socket.emit("counter.increment", { text: 1 })).rejects.toBeApiError("VALIDATION_FAILED", {
      message: expect.stringMatching(/counter\.increment.*text/),
    });
    await expect(
      socket.emit("counter.increment", { text: "é".repeat(limits.payloadBytes / 2) }),
    ).rejects.toBeApiError("PAYLOAD_TOO_LARGE", { message: expect.stringContaining("256 KB") });
  });

  test("turns a reply that breaks the contract into an error that names the event and the field", async () => {
    server.event("counter.increment").reply(buildCounter());
    const event = { summary: "", payload: z.object({}), reply: z.object({ value: z.string() }) };
    const socket = await connect({
      contract: defineContract({ clientEvents: { "counter.increment": event } }),
    });

    await expect(socket.emit("counter.increment", {})).rejects.toBeApiError("CONTRACT_BREACH", {
      message: expect.stringMatching(/reply to counter\.increment.*value/),
    });
  });

  test("a withheld reply ends in a timeout, an abort or the loss of the connection", async () => {
    const { calls } = server.event("counter.increment").withhold();
    const socket = await connect();
    const increment = (options) => socket.emit("counter.increment", {}, options);

    await expect(increment({ timeoutMs: 1 })).rejects.toBeApiError("TIMEOUT");
    await expect(increment({ signal: AbortSignal.timeout(1) })).rejects.toBeApiError("ABORTED");
    const cut = increment();
    server.drop();
    await expect(cut).rejects.toBeApiError("NETWORK");
    expect(calls).toHaveLength(3);
  });

  test("fails at once without a connection, and is not sent later", async () => {
    const { calls } = server.event("counter.increment").reply(buildCounter());
    const socket = await connect();
    server.drop();

    await expect(socket.emit("counter.increment", {})).rejects.toBeApiError("NETWORK");
    server.restore();
    await socket.connect();
    await socket.ping();

    expect(calls).toEqual([]);
  });
});

describe("on", () => {
  test("gets parsed events, across reconnects, until it unsubscribes", async () => {
    const socket = await connect();
    const listener = vi.fn();
    const off = socket.on("counter.changed", listener);
    server.drop();
    server.restore();
    await socket.connect();

    server.push("counter.changed", { value: 1, revision: 1, colour: "red" });
    off();
    server.push("counter.changed", { value: 2, revision: 2 });

    expect(listener).toHaveBeenCalledExactlyOnceWith({ value: 1, revision: 1 });
  });

  test("never gets an event that breaks the contract, which is logged unless onError listens", async () => {
    const socket = await connect();
    const [listener, onError] = [vi.fn(), vi.fn()];
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    socket.on("counter.changed", listener);

    server.pushUnchecked("counter.changed", null);
    socket.onError(onError);
    server.pushUnchecked("counter.changed", { value: "1", revision: 1 });

    expect(listener).not.toHaveBeenCalled();
    expect(log).toHaveBeenCalledOnce();
    expect(onError.mock.calls[0][0]).toBeApiError("CONTRACT_BREACH", {
      message: expect.stringMatching(/event counter\.changed.*value/),
    });
  });

  test("ignores events that the contract does not have", async () => {
    const recording = recordEvents(await connect());

    server.pushUnchecked("poll.opened", {});
    server.pushUnchecked("constructor", {});

    expect(recording).toMatchObject({ events: [], breaches: [] });
  });
});
