import { Plus, SquarePen } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "#kit";
import { IconButton } from "#ui/button.tsx";
import { SearchField } from "#ui/search-field.tsx";
import { InviteList } from "../invite-list.tsx";
import { PersonPicker, RoomFormDialog, SearchResults } from "../lazy-parts.ts";
import { MessageButton } from "../message-button.tsx";
import { NotificationSwitch } from "../notifications/controls.tsx";
import { RoomList } from "./room-list.tsx";
import { StrandedList } from "./stranded-list.tsx";

export function Sidebar(): ReactNode {
  const t = useT();
  const [query, setQuery] = useState("");
  const [dialog, setDialog] = useState<"message" | "room">();
  const close = (): void => setDialog(undefined);

  return (
    <>
      <div className="flex h-16 shrink-0 items-center gap-1 pe-3 ps-4.5">
        <h1 className="flex-1 font-semibold text-xl tracking-tight">{t("Chats")}</h1>
        <NotificationSwitch />
        <IconButton label={t("New room")} icon={Plus} onClick={() => setDialog("room")} />
        <IconButton label={t("New direct message")} icon={SquarePen} onClick={() => setDialog("message")} />
      </div>
      <SearchField
        label={t("Search chats")}
        onSearch={(text) => setQuery(text.trim())}
        className="mx-3 mb-2"
      />
      <div className="relative flex min-h-0 flex-1 flex-col overflow-y-auto p-2 pt-1">
        {query ? (
          <SearchResults query={query} />
        ) : (
          <>
            <StrandedList />
            <InviteList className="mx-1 mb-2 space-y-2" />
            <RoomList onStartChat={() => setDialog("message")} />
          </>
        )}
      </div>
      {dialog === "room" && <RoomFormDialog onClose={close} />}
      {dialog === "message" && (
        <PersonPicker
          title={t("New direct message")}
          onClose={close}
          renderAction={(user) => <MessageButton user={user} onOpen={close} />}
        />
      )}
    </>
  );
}
