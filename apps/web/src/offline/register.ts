/** In production, has the service worker keep this release for offline use. In development, removes it. */
export async function setUpServiceWorker(apiUrl: string): Promise<void> {
  // Browsers offer it only on https and localhost.
  if (!navigator.serviceWorker) return;
  if (process.env.NODE_ENV !== "production") return removeServiceWorker();

  // The pages hold the API's address, so a new one needs new copies, as a new release does.
  await navigator.serviceWorker.register(`/service-worker.js?${new URLSearchParams({ api: apiUrl })}`);
  navigator.serviceWorker.controller?.postMessage("opened");
}

/** `pnpm start` may have left one on this port. */
async function removeServiceWorker(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  if (!registration?.active?.scriptURL.includes("/service-worker.js")) return;
  await registration.unregister();
  for (const name of await caches.keys()) if (name.startsWith("release ")) await caches.delete(name);
}
