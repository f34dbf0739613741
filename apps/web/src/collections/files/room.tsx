import { bareOf, type Collection } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "../../language/use-t.tsx";

// How many files a field takes.

export function maxFilesOf({ fields }: Collection, key: string): number {
  const checks = (fields[key] && bareOf(fields[key])._zod.def.checks) ?? [];
  return Math.min(...checks.flatMap(({ _zod: { def } }) => ("maximum" in def ? Number(def.maximum) : [])));
}

export function LeftOut({ count, max }: { count: number; max: number }): ReactNode {
  const t = useT();
  return (
    count > 0 && (
      <p role="alert" className="text-[13px] text-danger-ink">
        {t(
          "There is room for {max, plural, one {one file} other {# files}}, so {count, plural, one {# was} other {# were}} left out.",
          { max, count },
        )}
      </p>
    )
  );
}
