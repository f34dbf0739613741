import { setupMocks } from "@repo/testing";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { createClient } from "../index.ts";

const { http, socket: server } = setupMocks();

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp(transport = server.transport) {
  const tries = [];
  const { socket } = createClient({
    url: http.url,
    transport(peer) {
      tries.push(Date.now());
      return transport(peer);
    },
  });
  const states = [];
  socket.state.subscribe((state) => states.push(state));
  onTestFinished(socket.disconnect);
  return { socket, tries, states };
}

function stubBrowser() {
  const window = new EventTarget();
  const document = Object.assign(new EventTarget(), { visibilityState: "visible" });
  const navigator = { onLine: true };
  for (const [name, value] of Object.entries({ window, document, navigator })) vi.stubGlobal(name, value);
  return {
    showTab: () => document.dispatchEvent(new Event("visibilitychange")),
    setOnline(isOnline) {
      navigator.onLine = isOnline;
      window.dispatchEvent(new Event(isOnline ? "online" : "offline"));
    },
  };
}

test("nothing connects until asked, asking twice opens one socket, and disconnecting leaves no timer", async () => {
  const { socket, tries, states } = setUp();
  expect([socket.state.get(), tries.length]).toEqual(["idle", 0]);

  await Promise.all([socket.connect(), socket.connect()]);
  socket.disconnect();
  await vi.advanceTimersByTimeAsync(0);

  expect(tries).toHaveLength(1);
  expect(states).toEqual(["connecting", "connected", "idle"]);
  expect(vi.getTimerCount()).toBe(0);
});

test("connect, disconnect, connect, as Strict Mode does, ends with one socket", async () => {
  const { socket } = setUp();
  const listener = vi.fn();
  socket.on("user.deleted", listener);

  socket.connect();
  socket.disconnect();
  await socket.connect();
  server.push("user.deleted", { userId: crypto.randomUUID() });

  expect(listener).toHaveBeenCalledOnce();
});

describe("after a lost connection", () => {
  test("it retries with growing, capped and scattered waits, and starts afresh once it is back", async () => {
    const { socket, tries, states } = setUp();
    await socket.connect();

    server.drop();
    await vi.advanceTimersByTimeAsync(300_000);
    const waits = tries.slice(1).map((time, index) => time - tries[index]);
    server.restore();
    await vi.advanceTimersByTimeAsync(20_000);
    server.drop();
    server.restore();
    await vi.advanceTimersByTimeAsync(500);

    for (const [index, wait] of waits.entries()) {
      const ceiling = Math.min(500 * 2 ** index, 20_000);
      expect(wait).toBeGreaterThanOrEqual(ceiling / 2);
      expect(wait).toBeLessThanOrEqual(ceiling);
    }
    expect(new Set(waits.slice(-5)).size).toBeGreaterThan(1);
    expect(states).toEqual([
      "connecting",
      "connected",
      "reconnecting",
      "connected",
      "reconnecting",
      "connected",
    ]);
  });

  test.each([
    ["retryNow is called", (socket) => socket.retryNow()],
    ["the tab is shown", (_, browser) => browser.showTab()],
    ["the network returns", (_, browser) => browser.setOnline(true)],
  ])("it tries at once when %s", async (_, wake) => {
    const browser = stubBrowser();
    const { socket } = setUp();
    await socket.connect();
    server.drop();
    server.restore();

    wake(socket, browser);
    await vi.advanceTimersByTimeAsync(0);

    expect(socket.state.get()).toBe("connected");
  });

  test("it is offline for as long as the browser is", async () => {
    const browser = stubBrowser();
    const { socket, states } = setUp();
    await socket.connect();

    browser.setOnline(false);
    server.drop();
    await vi.advanceTimersByTimeAsync(60_000);
    server.restore();
    browser.setOnline(true);
    await vi.advanceTimersByTimeAsync(0);

    expect(states).toEqual(["connecting", "connected", "offline", "reconnecting", "connected"]);
  });

  test("an ended session stops the retries, until connect is called again", async () => {
    const browser = stubBrowser();
    const { socket, tries } = setUp();
    await socket.connect();

    server.endSession();
    await vi.advanceTimersByTimeAsync(300_000);
    browser.showTab();
    socket.retryNow();
    expect([socket.state.get(), tries.length]).toEqual(["signed-out", 2]);

    server.restore();
    await socket.connect();
    expect(socket.state.get()).toBe("connected");
  });

  test.each(["UNAVAILABLE", "RATE_LIMITED"])(
    "a handshake refused with %s is retried, no sooner than asked",
    async (code) => {
      const { socket } = setUp();
      server.drop(code, { retryAfter: 10 });

      await expect(socket.connect()).rejects.toBeApiError(code);
      server.restore();
      await vi.advanceTimersByTimeAsync(9_999);
      expect(socket.state.get()).toBe("reconnecting");
      await vi.advanceTimersByTimeAsync(500);
      expect(socket.state.get()).toBe("connected");
    },
  );
});

describe("a silent link", () => {
  test("is given up during the handshake", async () => {
    const { socket, tries } = setUp(() => ({ send() {}, close() {} }));

    const firstTry = socket.connect();
    await vi.advanceTimersByTimeAsync(15_500);

    await expect(firstTry).rejects.toBeApiError("TIMEOUT");
    expect(tries).toHaveLength(2);
  });

  test("is replaced when the tab wakes, while a live one is kept", async () => {
    const browser = stubBrowser();
    let isSilent = false;
    const { socket, tries } = setUp((peer) => {
      const channel = server.transport(peer);
      return { ...channel, send: (...args) => isSilent || channel.send(...args) };
    });
    await socket.connect();

    browser.showTab();
    await vi.advanceTimersByTimeAsync(5_500);
    expect(tries).toHaveLength(1);

    isSilent = true;
    browser.showTab();
    await vi.advanceTimersByTimeAsync(5_500);
    expect(tries).toHaveLength(2);
  });
});

test("onConnect runs at once and on reconnects; onRefresh on reconnects, every 30 s and on waking", async () => {
  const browser = stubBrowser();
  const { socket } = setUp();
  await socket.connect();
  const calls = [];
  socket.onConnect(() => calls.push("connect"));
  socket.onRefresh(() => calls.push("refresh"));
  expect(calls.splice(0)).toEqual(["connect"]);

  await vi.advanceTimersByTimeAsync(60_000);
  expect(calls.splice(0)).toEqual(["refresh", "refresh"]);

  browser.showTab();
  expect(calls.splice(0)).toEqual(["refresh"]);

  await socket.ping();
  server.drop();
  await vi.advanceTimersByTimeAsync(60_000);
  server.restore();
  await socket.connect();
  expect(calls).toEqual(["connect", "refresh"]);
});

test("a rare refresh runs on connecting, on waking and every 10 minutes", async () => {
  const browser = stubBrowser();
  const { socket } = setUp();
  const listener = vi.fn();
  socket.onRefresh(listener, { rarely: true });

  await socket.connect();
  browser.showTab();
  expect(listener).toHaveBeenCalledTimes(2);

  await vi.advanceTimersByTimeAsync(30 * 60_000);
  expect(listener).toHaveBeenCalledTimes(5);
});
