import { z } from "zod";
import { defineContract } from "./define-contract.ts";
import { Empty } from "./fields.ts";

export const Counter = z
  .object({
    value: z.int(),
    revision: z.int().describe("Rises with every change, so a late event cannot undo a newer one"),
  })
  .meta({ id: "Counter" });
export type Counter = z.infer<typeof Counter>;

export const counterContract = defineContract({
  routes: {
    getCounter: { method: "get", path: "/counter", summary: "Read the shared counter", response: Counter },
  },
  clientEvents: {
    "counter.increment": { summary: "Add one to the counter", payload: Empty, reply: Counter },
    "counter.decrement": { summary: "Take one from the counter", payload: Empty, reply: Counter },
  },
  serverEvents: {
    "counter.changed": { summary: "Someone changed the counter", payload: Counter },
  },
});
