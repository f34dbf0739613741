import type { User } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Avatar, type AvatarSize } from "#ui/avatar.tsx";
import { useIsOnline } from "./presence-store.ts";

/** With a green dot while the person is online. */
export function UserAvatar({ user, size }: { user: User; size?: AvatarSize }): ReactNode {
  const t = useT();
  const isOnline = useIsOnline(user);
  return (
    <Avatar of={user} size={size}>
      {isOnline && (
        <span
          role="img"
          aria-label={t("Online")}
          className="absolute inset-e-0 bottom-0 size-[26%] min-h-2.5 min-w-2.5 rounded-full bg-success ring-2 ring-surface"
        />
      )}
    </Avatar>
  );
}
