import { defineStore } from "@repo/provider";
import { ChatStore } from "../chat-store.ts";
import { Room } from "./room.ts";

type TypingState = { userIds: string[]; setIsTyping(isTyping: boolean): void };

export const TypingStore = defineStore<TypingState>("TypingStore", ({ set, read, observe, effect }) => {
  const typing = read(ChatStore).createTyping(read(Room).id);

  effect(() => {
    typing.start();
    return typing.stop;
  });

  return { userIds: observe(typing.userIds, (userIds) => set({ userIds })), setIsTyping: typing.set };
});
