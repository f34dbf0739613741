"use client";

import { clsx } from "clsx";
import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";

export function Spinner(): ReactNode {
  const t = useT();
  return (
    <div role="status" aria-label={t("Loading")} className="m-auto p-4 text-muted">
      <LoaderCircle className="size-5 animate-spin" />
    </div>
  );
}

/** Grey stand-ins for a list of things that have a picture and two lines of text. */
export function Skeleton(props: { count: number; className?: string; itemClassName?: string }): ReactNode {
  const t = useT();
  const { count, className, itemClassName = "p-2.5" } = props;
  return (
    <div role="status" aria-label={t("Loading")} className={clsx("animate-pulse", className)}>
      {[...Array(count).keys()].map((row) => (
        <div key={row} className={clsx("flex gap-3", itemClassName)}>
          <div className="size-10 rounded-full bg-line" />
          <div className="flex-1 space-y-2 py-1">
            <div className="h-3 w-2/5 rounded-full bg-line" />
            <div className={clsx("h-3 rounded-full bg-line", row % 2 ? "w-3/5" : "w-4/5")} />
          </div>
        </div>
      ))}
    </div>
  );
}
