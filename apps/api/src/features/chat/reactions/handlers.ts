import type { reactionsContract } from "@repo/models";
import type { Handlers } from "#kit";
import type { ReactionsService } from "./service.ts";

export const reactionsHandlers = (reactions: ReactionsService): Handlers<typeof reactionsContract> => ({
  addReaction: ({ id, emoji }, { userId }) => reactions.add(userId, id, emoji),
  removeReaction: ({ id, emoji }, { userId }) => reactions.remove(userId, id, emoji),
});
