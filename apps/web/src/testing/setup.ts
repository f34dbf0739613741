import { sourceLocale } from "@repo/models/language";
import { cleanup, configure } from "@testing-library/react";
import { useSyncExternalStore } from "react";
import { afterEach, vi } from "vitest";
import { showLanguage } from "../language/current-language.ts";

configure({ asyncUtilTimeout: 10_000 });

// As an ordinary property, which the mocks can replace. The test environment makes it an accessor.
Object.defineProperty(globalThis, "fetch", { value: fetch, writable: true });

// Later, as in a browser. Fired at once, it would end each dialog when Strict Mode closes and reopens it.
HTMLDialogElement.prototype.close = function close(): void {
  if (!this.open) return;
  this.open = false;
  queueMicrotask(() => this.dispatchEvent(new Event("close")));
};

afterEach(async () => {
  cleanup();
  await showLanguage(sourceLocale);
  localStorage.clear();
  sessionStorage.clear();
  history.replaceState(null, "", "/");
});

// Next's router, reduced to the address bar. As in Next, `history.pushState` re-renders its users.
vi.mock("next/navigation", () => {
  for (const method of ["pushState", "replaceState"] as const) {
    const change = history[method].bind(history);
    history[method] = (...details) => {
      change(...details);
      dispatchEvent(new Event("navigated"));
    };
  }

  addEventListener("popstate", () => dispatchEvent(new Event("navigated")));

  function subscribe(listener: () => void): () => void {
    addEventListener("navigated", listener);
    return () => removeEventListener("navigated", listener);
  }

  const router = {
    push: (path: string) => history.pushState(null, "", path),
    replace: (path: string) => history.replaceState(null, "", path),
  };
  return {
    useRouter: () => router,
    usePathname: () => useSyncExternalStore(subscribe, () => location.pathname),
    useSearchParams: () => new URLSearchParams(useSyncExternalStore(subscribe, () => location.search)),
  };
});
