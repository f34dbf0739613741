import type { ReactNode } from "react";
import { useT } from "#kit";
import { CountBadge } from "#ui/count-badge.tsx";

export function UnreadCount({ count, className }: { count: number; className?: string }): ReactNode {
  const t = useT();
  const label = t("{count, plural, one {unread} other {unread}}", { count });
  return <CountBadge count={count} label={label} className={className} />;
}
