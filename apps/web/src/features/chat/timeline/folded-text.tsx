import { clsx } from "clsx";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { MessageText } from "../text/message-text.tsx";

// Either is taller than the fold at any width, so that unfolding always shows more.
const longest = { lines: 24, characters: 2000 };

/** A message's text. A long one starts folded, so that it cannot bury the conversation. */
export function FoldedText({ text }: { text: string }): ReactNode {
  const t = useT();
  const [isOpen, setIsOpen] = useState(false);
  const isLong = text.length > longest.characters || text.split("\n").length > longest.lines;

  return (
    <div className={clsx("min-w-0 grow", isLong && "basis-full")}>
      {/* `plaintext` gives each line its own direction. */}
      <div
        dir="auto"
        className={clsx(
          "wrap-anywhere overflow-clip whitespace-pre-wrap text-[15px] leading-[22px] [unicode-bidi:plaintext]",
          isLong && !isOpen && "mask-b-from-80% max-h-72",
        )}
      >
        <MessageText text={text} />
      </div>
      {isLong && (
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
          className="mt-1 rounded py-0.5 font-semibold text-[13px] underline underline-offset-2 outline-current"
        >
          {isOpen ? t("Show less") : t("Show more")}
        </button>
      )}
    </div>
  );
}
