import type { Page } from "@playwright/test";

/** The cache is written after the page has changed, so wait for this before a reload. */
export function countCachedRows(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const result = <Value>(request: IDBRequest<Value>): Promise<Value> =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const db = await result(indexedDB.open("collections"));
    return result(db.transaction("rows").objectStore("rows").count()).finally(() => db.close());
  });
}
