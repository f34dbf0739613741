import { Hash, MessageCircle } from "lucide-react";
import { type Feature, msg } from "#kit";
import { InviteBadge, UnreadBadge } from "./badges.tsx";
import { ChatProviders } from "./chat-providers.tsx";
import { MessageButton } from "./message-button.tsx";

export const chatFeature: Feature = {
  navigation: [
    { href: "/chat", label: msg("Chats"), icon: MessageCircle, Badge: UnreadBadge },
    { href: "/rooms", label: msg("Rooms"), icon: Hash, Badge: InviteBadge },
  ],
  providers: [ChatProviders],
  PersonAction: MessageButton,
  accountDeletionNote: msg("You leave all your rooms. Your messages stay, under “Deleted user”."),
};
