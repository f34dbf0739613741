import type { Authorship, Collection } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "../../language/use-t.tsx";
import { formatTime } from "../../ui/format.ts";
import { useMembers } from "../names.tsx";

/** The name of whoever made a change. */
export function useAuthor({ scope }: Collection, { userId, apiKey }: Authorship): string {
  const t = useT();
  const { nameOf } = useMembers();
  if (apiKey) return t("{name} (API key)", { name: apiKey.name });
  if (!userId) return t("The system");
  return scope === "user" ? t("You") : nameOf(userId);
}

export function When({ at, madeAt }: Pick<Authorship, "at" | "madeAt">): ReactNode {
  const t = useT();
  const [made, stored] = [formatTime(madeAt ?? at), formatTime(at)];
  return (
    <time dateTime={madeAt ?? at} className="text-[13px] text-muted">
      {made === stored ? made : t("{made}, synced {stored}", { made, stored })}
    </time>
  );
}
