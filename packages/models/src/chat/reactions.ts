import { defineContract } from "../define-contract.ts";
import { ById } from "../fields.ts";
import { Emoji } from "./emoji.ts";
import { Message } from "./messages.ts";

const params = ById.extend({ emoji: Emoji });

export const reactionsContract = defineContract({
  routes: {
    addReaction: {
      method: "put",
      path: "/messages/:id/reactions/:emoji",
      summary: "React to a message; a repeat changes nothing",
      params,
      response: Message,
      errors: ["FORBIDDEN", "NOT_FOUND", "CONFLICT"],
    },
    removeReaction: {
      method: "delete",
      path: "/messages/:id/reactions/:emoji",
      summary: "Take my reaction back; a repeat changes nothing",
      params,
      response: Message,
      errors: ["FORBIDDEN", "NOT_FOUND"],
    },
  },
});
