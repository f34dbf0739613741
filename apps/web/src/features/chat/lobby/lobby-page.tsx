"use client";

import { clsx } from "clsx";
import { Hash, Plus, SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { cardClass, cardGridClass, PageFrame } from "#ui/page-frame.tsx";
import { Paged } from "#ui/paged.tsx";
import { SearchField } from "#ui/search-field.tsx";
import { EmptyState, Skeleton } from "#ui/states.tsx";
import { InviteList } from "../invite-list.tsx";
import { RoomFormDialog } from "../room-form-dialog.tsx";
import { LobbyStore } from "./lobby-store.ts";
import { RoomCard } from "./room-card.tsx";

export function LobbyPage(): ReactNode {
  return (
    <LobbyStore.Provider>
      <Lobby />
    </LobbyStore.Provider>
  );
}

function Lobby(): ReactNode {
  const t = useT();
  const rooms = LobbyStore.useWatch();
  const [isCreating, setIsCreating] = useState(false);

  return (
    <PageFrame
      title={t("Rooms")}
      description={t("Join a conversation, or open one of your own.")}
      actions={
        <>
          <SearchField label={t("Search rooms")} onSearch={rooms.search} className="flex-1 sm:w-64" />
          <Button icon={Plus} onClick={() => setIsCreating(true)}>
            {t("New room")}
          </Button>
        </>
      }
    >
      <InviteList className={clsx(cardGridClass, "border-b pb-6")} />
      <Paged
        list={rooms}
        className={cardGridClass}
        errorTitle={t("The rooms did not load")}
        loading={<Skeleton count={6} className={cardGridClass} itemClassName={clsx(cardClass, "h-44")} />}
        empty={
          rooms.query ? (
            <EmptyState
              icon={SearchX}
              title={t("No rooms found")}
              description={t("No room matches “{query}”.", { query: rooms.query })}
            />
          ) : (
            <EmptyState
              icon={Hash}
              title={t("No rooms yet")}
              description={t("Open the first, for a team or a topic.")}
            />
          )
        }
      >
        {(room) => <RoomCard key={room.id} room={room} />}
      </Paged>
      {isCreating && <RoomFormDialog onClose={() => setIsCreating(false)} />}
    </PageFrame>
  );
}
