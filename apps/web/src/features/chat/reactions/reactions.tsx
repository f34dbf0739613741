import type { Message } from "@repo/models";
import type { ReactNode } from "react";
import { type Translate, useT } from "#kit";
import { formatNumber } from "#ui/format.ts";
import { ProfilesStore } from "../../people/profiles-store.ts";
import { useMyReactions } from "./use-my-reactions.ts";

export function Reactions({ message }: { message: Message }): ReactNode {
  const t = useT();
  const mine = useMyReactions(message);
  const who = ProfilesStore.useSelect(({ byId }) =>
    message.reactions.map(({ userIds }) =>
      listNames(
        t,
        userIds.map((id) => byId[id]?.name),
      ),
    ),
  );

  return (
    <ul aria-label={t("Reactions")} className="flex flex-wrap gap-1 pb-1">
      {message.reactions.map(({ emoji, userIds }, index) => (
        <li key={emoji}>
          <button
            type="button"
            title={who[index]}
            aria-pressed={mine.has(emoji)}
            onClick={() => mine.toggle(emoji)}
            className="flex h-7 items-center gap-1 rounded-full border bg-surface px-2 font-medium text-xs tabular-nums hover:bg-subtle aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent-ink"
          >
            <span className="text-[15px]">{emoji}</span> {formatNumber(userIds.length)}
          </button>
        </li>
      ))}
    </ul>
  );
}

/** Only the names that are at hand, since a tooltip is not worth a request for each. */
function listNames(t: Translate, names: (string | undefined)[]): string {
  const known = names.flatMap((name) => name || []).slice(0, 10);
  const others = names.length - known.length;
  if (known.length === 0 || others === 0) return t.list(known);
  return t.list([...known, t("{people, plural, one {# more} other {# more}}", { people: others })]);
}
