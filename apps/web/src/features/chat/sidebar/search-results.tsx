import type { Message } from "@repo/models";
import { SearchX } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { useT } from "#kit";
import { Avatar } from "#ui/avatar.tsx";
import { Button } from "#ui/button.tsx";
import { Paged } from "#ui/paged.tsx";
import { EmptyState } from "#ui/states.tsx";
import { useMyId } from "../../auth/me-store.ts";
import { useProfile } from "../../people/profiles-store.ts";
import { ChatStore, findRoom } from "../chat-store.ts";
import { formatFull, formatRecent, TodayStore } from "../dates.ts";
import { ChatLink, roomPath } from "../navigation.tsx";
import { roomTitle } from "../room-title.ts";
import { excerptOf } from "./excerpt.ts";
import { MatchingRooms } from "./matching-rooms.tsx";
import { SearchStore } from "./search-store.ts";

export function SearchResults({ query }: { query: string }): ReactNode {
  return (
    <SearchStore.Provider>
      <MatchingRooms query={query} />
      <Hits query={query} />
    </SearchStore.Provider>
  );
}

function Hits({ query }: { query: string }): ReactNode {
  const t = useT();
  const hits = SearchStore.useWatch();
  const { search, searchedBackTo } = hits;
  useEffect(() => search(query), [search, query]);

  return (
    <section aria-label={t("Search results")} className="flex flex-1 flex-col">
      <Paged
        list={searchedBackTo ? { ...hits, nextCursor: null } : hits}
        errorTitle={t("The search failed")}
        empty={
          !searchedBackTo && (
            <EmptyState
              icon={SearchX}
              title={t("No messages found")}
              description={t("No message in your chats matches “{query}”.", { query: hits.query })}
            />
          )
        }
      >
        {(message) => <Hit key={message.id} message={message} query={hits.query} />}
      </Paged>
      {hits.status === "ready" && searchedBackTo && (
        <div className="flex flex-col items-center gap-3 p-4 text-center">
          <p role="status" className="text-[13px] text-muted">
            {hits.items.length === 0 && `${t("Nothing found so far.")} `}
            {t("Searched back to {time}.", { time: formatFull(searchedBackTo) })}
          </p>
          <Button variant="secondary" isPending={hits.isLoadingMore} onClick={hits.loadMore}>
            {t("Search older messages")}
          </Button>
        </div>
      )}
    </section>
  );
}

function Hit({ message, query }: { message: Message; query: string }): ReactNode {
  const myId = useMyId();
  const room = ChatStore.useSelect((chat) => findRoom(chat, message.chatRoomId));
  const sender = useProfile(message.senderUserId);
  const today = TodayStore.useWatch();
  // Left since the search.
  if (!room) return null;

  const searched = [message.content, ...message.attachments.map((file) => file.name)];
  const { before, match, after } = excerptOf(searched.filter(Boolean).join(" · "), query);
  return (
    <li>
      <ChatLink
        href={roomPath(room.id, message.seq)}
        className="flex gap-3 rounded-xl p-2.5 -outline-offset-2 hover:bg-subtle"
      >
        <Avatar of={sender} size="small" />
        <span className="min-w-0 flex-1 text-[13px]">
          <span className="flex items-baseline justify-between gap-2 text-muted">
            <span className="truncate">
              <bdi className="font-semibold text-ink">{sender.name}</bdi>
              {(room.kind === "group" || sender.id === myId) && (
                <>
                  {" · "}
                  <bdi>{roomTitle(room, myId)}</bdi>
                </>
              )}
            </span>
            <time dateTime={message.createdAt} className="shrink-0 text-xs">
              {formatRecent(message.createdAt, today)}
            </time>
          </span>
          <span dir="auto" className="wrap-anywhere line-clamp-2">
            {before}
            <mark className="rounded-sm bg-warning-soft font-semibold text-warning-ink">{match}</mark>
            {after}
          </span>
        </span>
      </ChatLink>
    </li>
  );
}
