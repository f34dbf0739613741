import type { ReactNode } from "react";

// Only http and https become links. A link ends at a space, a quote, CJK punctuation or an invisible
// character, takes brackets only in pairs, and leaves the sentence its closing punctuation.
const character = String.raw`[^\s<>"()\p{Cf}\u3000-\u303f\uff01-\uff1f]`;
const link = new RegExp(String.raw`(\bhttps?://(?:${character}|\(${character}*\))+(?<![.,:;!?'\]]))`, "iu");

/** Text exactly as typed, with its web addresses clickable. */
export function LinkedText({ text }: { text: string }): ReactNode {
  // Splitting on a pattern with one group puts the matches at the odd places.
  return text.split(link).map((part, index) =>
    index % 2 === 1 && URL.canParse(part) ? (
      <a
        key={index}
        href={part}
        dir="ltr"
        target="_blank"
        rel="noopener noreferrer nofollow"
        className="underline underline-offset-2 outline-current"
      >
        {part}
      </a>
    ) : (
      part
    ),
  );
}
