import { Emoji, type Message } from "@repo/models";
import { definePromise } from "@repo/provider";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { Dialog } from "#ui/dialog.tsx";
import { SearchField } from "#ui/search-field.tsx";
import { commonEmojis, EmojiButtons } from "./emoji-buttons.tsx";

type Props = { message: Message; onClose(): void };
type Catalogue = Record<string, { name: string; emoji_version: string }>;

// Newer ones are blank on many devices that are still in use. They can be typed.
const newestListed = 15;

/** Unicode's list, which is too large to come with the page. */
const EmojiCatalogue = definePromise<Catalogue>("EmojiCatalogue", () => async () => {
  return (await import("unicode-emoji-json/data-by-emoji.json")).default;
});

export function EmojiDialog({ message, onClose }: Props): ReactNode {
  const t = useT();
  const [query, setQuery] = useState("");
  // The catalogue has only English names.
  const noMatch = /^en\b/.test(t.locale)
    ? t("No emoji has that name.")
    : t("No emoji has that name. Try its name in English.");

  return (
    <Dialog
      title={t("React", { $context: "with an emoji" })}
      description={t("Pick one, or type any emoji.")}
      onClose={onClose}
    >
      <SearchField label={t("Search emoji")} onSearch={setQuery} />
      <div className="h-64 overflow-y-auto">
        <EmojiCatalogue.Provider>
          <EmojiCatalogue.Consumer>
            {({ data = {} }) => {
              const emojis = findEmojis(query.trim(), data);
              if (emojis.length === 0) return <p className="text-center text-muted">{noMatch}</p>;
              return <EmojiButtons message={message} emojis={emojis} onPick={onClose} />;
            }}
          </EmojiCatalogue.Consumer>
        </EmojiCatalogue.Provider>
      </div>
    </Dialog>
  );
}

function findEmojis(query: string, catalogue: Catalogue): string[] {
  const typed = Emoji.safeParse(query);
  if (typed.success) return [typed.data];

  const words = query.toLowerCase().split(/\s+/);
  const named = Object.entries(catalogue)
    .filter(([, { emoji_version }]) => Number(emoji_version) <= newestListed)
    .filter(([, { name }]) => words.every((word) => name.toLowerCase().includes(word)))
    .map(([emoji]) => emoji);
  return query ? named : [...new Set([...commonEmojis, ...named])];
}
