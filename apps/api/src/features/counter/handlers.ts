import type { counterContract } from "@repo/models";
import type { Handlers } from "../../handlers.ts";
import type { CounterService } from "./service.ts";

export const counterHandlers = (counter: CounterService): Handlers<typeof counterContract> => ({
  getCounter: () => counter.read(),
  "counter.increment": () => counter.add(1),
  "counter.decrement": () => counter.add(-1),
});
