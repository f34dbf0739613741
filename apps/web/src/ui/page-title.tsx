"use client";

import { defineStore } from "@repo/provider";
import type { ReactNode } from "react";
import { appName } from "./brand.tsx";
import { formatCount } from "./format.ts";

/** How many things wait for the user. It leads the tab's title on every page. */
export const TitleCountStore = defineStore<{ count: number; setCount(count: number): void }>(
  "TitleCountStore",
  ({ set }) => ({ count: 0, setCount: (count) => set({ count }) }),
);

export function PageTitle({ children }: { children?: string }): ReactNode {
  const count = TitleCountStore.useSelect((state) => state.count);
  const title = children ? `${children} · ${appName}` : appName;
  return <title>{count > 0 ? `(${formatCount(count)}) ${title}` : title}</title>;
}
