import { bareOf, type Collection } from "@repo/models";
import type { ReactNode } from "react";
import { formatNumber } from "../../ui/format.ts";

// How many files a field takes.

export function maxFilesOf({ fields }: Collection, key: string): number {
  const checks = (fields[key] && bareOf(fields[key])._zod.def.checks) ?? [];
  return Math.min(...checks.flatMap(({ _zod: { def } }) => ("maximum" in def ? Number(def.maximum) : [])));
}

export function LeftOut({ count, max }: { count: number; max: number }): ReactNode {
  const limit = max === 1 ? "There is room for one file" : `There is room for ${formatNumber(max)} files`;
  return (
    count > 0 && (
      <p role="alert" className="text-[13px] text-danger-ink">
        {limit}, so {formatNumber(count)} {count === 1 ? "was" : "were"} left out.
      </p>
    )
  );
}
