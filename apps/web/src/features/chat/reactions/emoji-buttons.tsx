import type { Message } from "@repo/models";
import type { ReactNode } from "react";
import { useLatest } from "../timeline/timeline-store.ts";
import { useMyReactions } from "./use-my-reactions.ts";

export const commonEmojis = ["👍", "❤️", "😂", "🎉", "😮", "🙏"];

type Props = { message: Message; emojis: string[]; onPick(): void };

/** Each adds my reaction, or takes it back. */
export function EmojiButtons({ message, emojis, onPick }: Props): ReactNode {
  const mine = useMyReactions(useLatest(message));

  return (
    <div className="grid grid-cols-6 sm:grid-cols-9">
      {emojis.map((emoji) => (
        <button
          key={emoji}
          type="button"
          aria-pressed={mine.has(emoji)}
          onClick={() => {
            mine.toggle(emoji);
            onPick();
          }}
          className="h-10 overflow-hidden rounded-lg text-2xl -outline-offset-2 hover:bg-subtle aria-pressed:bg-accent-soft"
        >
          {emoji}
        </button>
      ))}
    </div>
  );
}
