import { clsx } from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export const rowsClass = "flex flex-col gap-4";

type Props = { icon: LucideIcon; title: string; badge?: ReactNode; note?: ReactNode; children?: ReactNode };

/** One address, passkey, provider or session, in a list. Its buttons go below it rather than break its title. */
export function Row({ icon: Icon, title, badge, note, children }: Props): ReactNode {
  return (
    <li className="flex flex-wrap items-center justify-end gap-3">
      <div className="flex min-w-44 flex-auto items-center gap-3">
        <span className="flex size-10 shrink-0 items-center justify-center rounded-full bg-subtle text-muted">
          <Icon className="size-4" />
        </span>
        <div className="min-w-0 flex-1">
          <p className="flex flex-wrap items-center gap-x-2 gap-y-1">
            <span dir="auto" className="wrap-anywhere font-medium">
              {title}
            </span>
            {badge}
          </p>
          {note && <p className="wrap-anywhere text-[13px] text-muted contain-inline-size">{note}</p>}
        </div>
      </div>
      {children && <div className="flex flex-wrap justify-end gap-2">{children}</div>}
    </li>
  );
}

export function Badge({ isWarning, children }: { isWarning?: boolean; children: string }): ReactNode {
  const tone = isWarning ? "bg-warning-soft text-warning-ink" : "bg-accent-soft text-accent-ink";
  return <span className={clsx("rounded-full px-2 py-0.5 font-medium text-xs", tone)}>{children}</span>;
}
