import type { Message } from "@repo/models";
import { ToastStore } from "#ui/toast-store.ts";
import { useMyId } from "../../auth/me-store.ts";
import { ChatStore } from "../chat-store.ts";

type MyReactions = { has(emoji: string): boolean; toggle(emoji: string): void };

export function useMyReactions({ id, reactions }: Message): MyReactions {
  const myId = useMyId();
  const { setReaction } = ChatStore.useRead();
  const { showError } = ToastStore.useRead();
  const has = (emoji: string): boolean =>
    reactions.some((reaction) => reaction.emoji === emoji && reaction.userIds.includes(myId));

  return { has, toggle: (emoji) => void setReaction(id, emoji, !has(emoji)).catch(showError) };
}
