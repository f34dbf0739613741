import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { Id } from "../fields.ts";

export const typingContract = defineContract({
  clientEvents: {
    "typing.set": {
      summary: "Say that I am typing, again every few seconds, or that I stopped",
      payload: z.object({ chatRoomId: Id, isTyping: z.boolean() }),
      errors: ["FORBIDDEN", "NOT_FOUND"],
    },
    "typing.watch": {
      summary: "Choose the one room whose typing this socket hears of, or none",
      payload: z.object({ chatRoomId: Id.nullable() }),
      errors: ["FORBIDDEN", "NOT_FOUND"],
    },
  },
  serverEvents: {
    "typing.changed": {
      summary: "Another member of the watched room is typing, or stopped",
      payload: z.object({ chatRoomId: Id, userId: Id, isTyping: z.boolean() }),
    },
  },
});
