import { clsx } from "clsx";
import { type LucideIcon, X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "#ui/button.tsx";

type Props = {
  icon: LucideIcon;
  iconClassName?: string;
  title: string;
  text?: ReactNode;
  cancel: { label: string; run(): void };
};

/** A line above the text field, for an edit or a reply. */
export function BoxHeading({ icon: Icon, iconClassName, title, text, cancel }: Props): ReactNode {
  return (
    <div className="flex items-center gap-2 border-b py-1 pe-2.5 ps-3 text-[13px]">
      <Icon className={clsx("size-3.5 shrink-0 text-accent-ink", iconClassName)} />
      <span className="max-w-3/5 shrink-0 truncate font-medium text-accent-ink">{title}</span>
      <bdi className="truncate text-muted">{text}</bdi>
      <IconButton label={cancel.label} icon={X} size="small" className="ms-auto" onClick={cancel.run} />
    </div>
  );
}
