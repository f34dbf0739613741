import type { Fetch } from "./tab.ts";

/** Breaks one thing that the guarantee rests on, to show that a model notices. */
export type Sabotage = (fetch: Fetch) => Fetch;

/** Replaces a member of every request's JSON, however deep it is. */
export const rewriting =
  (member: string, rewrite: (value: unknown) => unknown): Sabotage =>
  (fetch) =>
  (url, init) => {
    if (typeof init.body !== "string") return fetch(url, init);
    const body = JSON.stringify(JSON.parse(init.body), (key, value) =>
      key === member ? rewrite(value) : value,
    );
    return fetch(url, { ...init, body });
  };

/** Empties these lists in the answers about changes. */
export const withoutRepair =
  (...lists: ("items" | "deletedIds")[]): Sabotage =>
  (fetch) =>
  async (url, init) => {
    const response = await fetch(url, init);
    if (!response.ok || !url.includes("/changes?")) return response;
    return Response.json({
      ...Object(await response.json()),
      ...Object.fromEntries(lists.map((list) => [list, []])),
    });
  };
