import type { counterContract } from "@repo/models";
import { type AccessRules, signedInOnly } from "#kit/testing";

export const accessRules: AccessRules<typeof counterContract> = {
  getCounter: [signedInOnly, ({ api }) => api.getCounter()],
  "counter.increment": [signedInOnly, ({ socket }) => socket.emit("counter.increment", {})],
  "counter.decrement": [signedInOnly, ({ socket }) => socket.emit("counter.decrement", {})],
};
