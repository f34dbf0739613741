import type { User } from "@repo/models";
import type { ReactNode } from "react";
import { UserAvatar } from "../people/index.ts";

type Props = { user: User; note?: ReactNode; children?: ReactNode };

export function PersonRow({ user, note, children }: Props): ReactNode {
  return (
    <li className="flex items-center gap-3 p-2">
      <UserAvatar user={user} />
      <div className="min-w-0 flex-1">
        <p dir="auto" className="w-fit max-w-full truncate font-medium">
          {user.name}
        </p>
        <p dir="ltr" className="w-fit max-w-full truncate text-[13px] text-muted">
          @{user.username}
        </p>
        {note && <p className="truncate text-muted text-xs">{note}</p>}
      </div>
      {children}
    </li>
  );
}
