import { MultiProvider } from "@repo/provider";
import type { ReactNode } from "react";
import { Announcer, AnnouncerStore } from "./announcer.tsx";
import { DownloadsStore } from "./attachments/downloads-store.ts";
import { UploadsStore } from "./attachments/uploads-store.ts";
import { ChatStore } from "./chat-store.ts";
import { DraftsStore } from "./composer/drafts-store.ts";
import { TodayStore } from "./dates.ts";
import { useOpenRoom } from "./navigation.tsx";
import { NotificationChoice } from "./notifications/choice-store.ts";
import { NotifierStore } from "./notifications/notifier-store.ts";
import { PlacesStore } from "./timeline/places-store.ts";

const providers = [
  DraftsStore.Provider,
  UploadsStore.Provider,
  DownloadsStore.Provider,
  PlacesStore.Provider,
  NotificationChoice.Provider,
  TodayStore.Provider,
  AnnouncerStore.Provider,
];

/** Eager, so that the outbox sends and invites arrive on whichever page is open. */
export function ChatProviders({ children }: { children: ReactNode }): ReactNode {
  return (
    <ChatStore.Provider isEager>
      <MultiProvider providers={providers}>
        {children}
        <Announcer />
        <NotifierStore.Provider isEager input={useOpenRoom()} />
      </MultiProvider>
    </ChatStore.Provider>
  );
}
