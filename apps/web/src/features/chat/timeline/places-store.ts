import { defineStore } from "@repo/provider";

/** The message at the top of the view, and how many of its pixels are above that. */
export type Place = { seq: number; offset: number };

/** Where the reader was in each room, unless at its end. Nothing renders from it. */
export const PlacesStore = defineStore<{ places: Map<string, Place | undefined> }>("PlacesStore", () => ({
  places: new Map(),
}));
