import type { User } from "@repo/models";
import { MessageCircle } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { ChatStore } from "./chat-store.ts";
import { useOpenRoom } from "./navigation.tsx";

export function MessageButton({ user, onOpen }: { user: User; onOpen?(): void }): ReactNode {
  const t = useT();
  const { openDirectRoom } = ChatStore.useRead();
  const openRoom = useOpenRoom();

  return (
    <ActionButton
      variant="secondary"
      size="small"
      icon={MessageCircle}
      aria-label={t("Message {name}", { name: user.name })}
      action={() => openDirectRoom(user.id).then(openRoom).then(onOpen)}
    >
      {t("Message", { $context: "verb" })}
    </ActionButton>
  );
}
