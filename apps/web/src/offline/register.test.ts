import { afterEach, expect, test, vi } from "vitest";
import { setUpServiceWorker } from "./register.ts";

afterEach(() => vi.unstubAllGlobals());

test("development installs no service worker, and removes the one that a production build left", async () => {
  const left = {
    active: { scriptURL: "http://localhost:3000/service-worker.js?api=a" },
    unregister: vi.fn(),
  };
  const serviceWorker = { register: vi.fn(), getRegistration: async () => left };
  const names = new Set(["release 1", "another app's"]);
  vi.stubGlobal("navigator", { serviceWorker });
  vi.stubGlobal("caches", { keys: async () => [...names], delete: async (name) => names.delete(name) });

  await setUpServiceWorker("http://localhost:4000");

  expect(serviceWorker.register).not.toHaveBeenCalled();
  expect(left.unregister).toHaveBeenCalled();
  expect([...names]).toEqual(["another app's"]);
});
