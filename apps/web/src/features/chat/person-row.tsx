import type { User } from "@repo/models";
import type { ReactNode } from "react";
import { UserAvatar } from "../people/index.ts";

export function PersonRow({ user, children }: { user: User; children?: ReactNode }): ReactNode {
  return (
    <li className="flex items-center gap-3 p-2">
      <UserAvatar user={user} />
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium">
          <bdi>{user.name}</bdi>
        </p>
        <p className="truncate text-[13px] text-muted">@{user.username}</p>
      </div>
      {children}
    </li>
  );
}
