import type { Message } from "@repo/models";
import type { ReactNode } from "react";
import { formatNumber } from "#ui/format.ts";
import { ProfilesStore } from "../../people/profiles-store.ts";
import { useMyReactions } from "./use-my-reactions.ts";

export function Reactions({ message }: { message: Message }): ReactNode {
  const mine = useMyReactions(message);
  const who = ProfilesStore.useSelect(({ byId }) =>
    message.reactions.map(({ userIds }) => listNames(userIds.map((id) => byId[id]?.name))),
  );

  return (
    <ul aria-label="Reactions" className="flex flex-wrap gap-1 pb-1">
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
function listNames(names: (string | undefined)[]): string {
  const known = names.filter(Boolean).slice(0, 10);
  const others = names.length - known.length;
  return known.length > 0 && others > 0
    ? `${known.join(", ")} and ${formatNumber(others)} more`
    : known.join(", ");
}
