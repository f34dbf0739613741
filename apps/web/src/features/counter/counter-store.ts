import type { Counter } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient } from "#kit";

type CounterState = {
  counter?: Counter;
  error?: unknown;
  load(): Promise<void>;
  increment(): Promise<void>;
  decrement(): Promise<void>;
};

export const CounterStore = defineStore<CounterState>("CounterStore", ({ get, set, read, effect }) => {
  const { api, socket } = read(ApiClient);

  // Replies and events can arrive in any order: the highest revision is the truth.
  function apply(counter: Counter): void {
    if (counter.revision > (get().counter?.revision ?? -1)) set({ counter });
  }

  async function load(): Promise<void> {
    const before = get().counter;
    try {
      const counter = await api.getCounter();
      // With no news meanwhile, even a lower revision is right: the database was restored from a backup.
      if (get().counter === before) set({ counter });
      else apply(counter);
    } catch (error) {
      set({ error });
    }
  }

  effect(() => void load());
  effect(() => socket.onRefresh(load));
  effect(() => socket.on("counter.changed", apply));

  return {
    load,
    increment: () => socket.emit("counter.increment", {}).then(apply),
    decrement: () => socket.emit("counter.decrement", {}).then(apply),
  };
});
