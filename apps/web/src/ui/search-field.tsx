import { clsx } from "clsx";
import { Search } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { inputClass } from "./input-class.ts";

type SearchProps = ComponentProps<"input"> & { label: string; onSearch(query: string): void };

/** In a file of its own, so that a page which only searches does not load `Form`. */
export function SearchField({ label, onSearch, className, ...input }: SearchProps): ReactNode {
  return (
    <div className={clsx("relative", className)}>
      <Search className="pointer-events-none absolute top-3 inset-s-3 size-4 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        onChange={(event) => onSearch(event.target.value)}
        className={clsx(inputClass, "text-ellipsis ps-9")}
        {...input}
      />
    </div>
  );
}
