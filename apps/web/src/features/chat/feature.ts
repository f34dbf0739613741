import { Hash, MessageCircle } from "lucide-react";
import type { Feature } from "#kit";
import { deletedUserName } from "../people/profiles-store.ts";
import { InviteBadge, UnreadBadge } from "./badges.tsx";
import { ChatProviders } from "./chat-providers.tsx";
import { MessageButton } from "./message-button.tsx";

export const chatFeature: Feature = {
  navigation: [
    { href: "/chat", label: "Chats", icon: MessageCircle, Badge: UnreadBadge },
    { href: "/rooms", label: "Rooms", icon: Hash, Badge: InviteBadge },
  ],
  providers: [ChatProviders],
  PersonAction: MessageButton,
  accountDeletionNote: `You leave all your rooms. Your messages stay, under “${deletedUserName}”.`,
};
