import type { ReactNode } from "react";
import { useT } from "#kit";
import { useProfile } from "../../people/profiles-store.ts";
import { TypingStore } from "./typing-store.ts";

/** Keeps its height while empty, so that the messages above it stay put. */
export function TypingIndicator(): ReactNode {
  const userIds = TypingStore.useSelect((typing) => typing.userIds);

  return (
    <p className="flex h-6 shrink-0 items-center gap-2 px-4 text-muted text-xs md:px-6">
      {userIds.length > 0 && (
        <>
          <span className="flex gap-0.5">
            {[0, 150, 300].map((delay) => (
              <span
                key={delay}
                className="size-1 animate-bounce rounded-full bg-current"
                style={{ animationDelay: `${delay}ms` }}
              />
            ))}
          </span>
          <span className="truncate">
            <Typists userIds={userIds} />
          </span>
        </>
      )}
    </p>
  );
}

function Typists({ userIds: [first, second, third] }: { userIds: string[] }): ReactNode {
  const t = useT();
  if (!first || third) return t("Several people are typing…");
  if (!second) return t.rich("{name} is typing…", { name: <Name userId={first} /> });
  return t.rich("{first} and {second} are typing…", {
    first: <Name userId={first} />,
    second: <Name userId={second} />,
  });
}

function Name({ userId }: { userId: string }): ReactNode {
  return <bdi className="font-medium">{useProfile(userId).name}</bdi>;
}
