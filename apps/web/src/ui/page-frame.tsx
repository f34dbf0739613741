import { clsx } from "clsx";
import type { ReactNode } from "react";
import { PageTitle } from "./page-title.tsx";

type Props = {
  title: string;
  description: string;
  /** Beside the title: a search field, a main button. */
  actions?: ReactNode;
  isNarrow?: boolean;
  children: ReactNode;
};

/** The frame of an ordinary page: a heading, then content that scrolls. */
export function PageFrame({ title, description, actions, isNarrow, children }: Props): ReactNode {
  return (
    <div className="relative min-w-0 flex-1 overflow-y-auto bg-panel">
      <PageTitle>{title}</PageTitle>
      <div
        className={clsx(
          "mx-auto flex min-h-full flex-col gap-6 p-4 md:p-10",
          isNarrow ? "max-w-3xl" : "max-w-6xl",
        )}
      >
        <header className="flex flex-wrap items-end justify-between gap-4">
          <div>
            <h1 className="font-semibold text-2xl tracking-tight">{title}</h1>
            <p className="wrap-anywhere mt-1 text-muted">{description}</p>
          </div>
          {actions && <div className="flex w-full gap-2 sm:w-auto">{actions}</div>}
        </header>
        {children}
      </div>
    </div>
  );
}

export const cardClass = "rounded-2xl border bg-surface p-5 shadow-xs";
export const cardGridClass = "grid grid-cols-[repeat(auto-fill,minmax(17rem,1fr))] gap-3 md:gap-4";
