import { defineContract, limits } from "@repo/models";
import { setupMocks } from "@repo/testing";
import { recordEvents } from "@repo/testing/record-events";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { createClient } from "../index.ts";

const Score = z.object({ value: z.int(), revision: z.int() });
const contract = defineContract({
  clientEvents: {
    "score.raise": { summary: "", payload: z.object({ by: z.int().optional() }), reply: Score },
  },
  serverEvents: { "score.changed": { summary: "", payload: Score } },
});

const { http, socket: server } = setupMocks({ contract });

async function connect(options) {
  const { socket } = createClient({ url: http.url, transport: server.transport, contract, ...options });
  onTestFinished(socket.disconnect);
  await socket.connect();
  return socket;
}

describe("emit", () => {
  test("resolves to the reply's data", async () => {
    const { calls } = server.event("score.raise").reply(({ by }) => ({ value: by, revision: 1 }));

    expect(await (await connect()).emit("score.raise", { by: 3 })).toEqual({ value: 3, revision: 1 });
    expect(calls).toEqual([{ by: 3 }]);
  });

  test("rejects with the reply's error", async () => {
    server.event("score.raise").fail("RATE_LIMITED", { retryAfter: 1 });

    await expect((await connect()).emit("score.raise", {})).rejects.toBeApiError("RATE_LIMITED", {
      retryAfter: 1,
    });
  });

  test("refuses a bad or oversized payload without sending it", async () => {
    const payload = z.object({ text: z.string() });
    const socket = await connect({
      contract: defineContract({ clientEvents: { "score.raise": { summary: "", payload } } }),
    });

    await expect(socket.emit("score.raise", { text: 1 })).rejects.toBeApiError("VALIDATION_FAILED", {
      message: expect.stringMatching(/score\.raise.*text/),
    });
    await expect(
      socket.emit("score.raise", { text: "é".repeat(limits.payloadBytes / 2) }),
    ).rejects.toBeApiError("PAYLOAD_TOO_LARGE", { message: expect.stringContaining("256 KB") });
  });

  test("turns a reply that breaks the contract into an error that names the event and the field", async () => {
    server.event("score.raise").reply({ value: 0, revision: 0 });
    const event = { summary: "", payload: z.object({}), reply: z.object({ value: z.string() }) };
    const socket = await connect({
      contract: defineContract({ clientEvents: { "score.raise": event } }),
    });

    await expect(socket.emit("score.raise", {})).rejects.toBeApiError("CONTRACT_BREACH", {
      message: expect.stringMatching(/reply to score\.raise.*value/),
    });
  });

  test("a withheld reply ends in a timeout, an abort or the loss of the connection", async () => {
    const { calls } = server.event("score.raise").withhold();
    const socket = await connect();
    const raise = (options) => socket.emit("score.raise", {}, options);

    await expect(raise({ timeoutMs: 1 })).rejects.toBeApiError("TIMEOUT");
    await expect(raise({ signal: AbortSignal.timeout(1) })).rejects.toBeApiError("ABORTED");
    const cut = raise();
    server.drop();
    await expect(cut).rejects.toBeApiError("NETWORK");
    expect(calls).toHaveLength(3);
  });

  test("fails at once without a connection, and is not sent later", async () => {
    const { calls } = server.event("score.raise").reply({ value: 0, revision: 0 });
    const socket = await connect();
    server.drop();

    await expect(socket.emit("score.raise", {})).rejects.toBeApiError("NETWORK");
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
    const off = socket.on("score.changed", listener);
    server.drop();
    server.restore();
    await socket.connect();

    server.push("score.changed", { value: 1, revision: 1, colour: "red" });
    off();
    server.push("score.changed", { value: 2, revision: 2 });

    expect(listener).toHaveBeenCalledExactlyOnceWith({ value: 1, revision: 1 });
  });

  test("never gets an event that breaks the contract, which is logged unless onError listens", async () => {
    const socket = await connect();
    const [listener, onError] = [vi.fn(), vi.fn()];
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    socket.on("score.changed", listener);

    server.pushUnchecked("score.changed", null);
    socket.onError(onError);
    server.pushUnchecked("score.changed", { value: "1", revision: 1 });

    expect(listener).not.toHaveBeenCalled();
    expect(log).toHaveBeenCalledOnce();
    expect(onError.mock.calls[0][0]).toBeApiError("CONTRACT_BREACH", {
      message: expect.stringMatching(/event score\.changed.*value/),
    });
  });

  test("ignores events that the contract does not have", async () => {
    const recording = recordEvents(await connect());

    server.pushUnchecked("poll.opened", {});
    server.pushUnchecked("constructor", {});

    expect(recording).toMatchObject({ events: [], breaches: [] });
  });
});
