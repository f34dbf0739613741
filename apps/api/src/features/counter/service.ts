import type { Counter } from "@repo/models";
import type { Platform } from "../../platform.ts";
import { addToCounter, findCounter } from "./repository.ts";

export type CounterService = {
  read(): Promise<Counter>;
  add(amount: number): Promise<Counter>;
};

export function createCounterService({ db, broadcast }: Platform): CounterService {
  return {
    async read() {
      return (await findCounter(db)) ?? { value: 0, revision: 0 };
    },

    async add(amount) {
      const counter = await addToCounter(db, amount);
      broadcast.toEveryone().emit("counter.changed", counter);
      return counter;
    },
  };
}
