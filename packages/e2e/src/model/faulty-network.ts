import { setImmediate as nextTurn } from "node:timers/promises";
import { type ClientOptions, socketIoTransport } from "@repo/client";

/** What happens to one event, reply or response on its way to a client, or to whatever else is carried. */
export type Fate = { kind: "arrives" | "lost" | "repeated" | "late"; steps: number };

export type FaultyNetwork = Required<Pick<ClientOptions, "fetch" | "transport">> & {
  /** Gives something else the next fate. */
  carry(deliver: () => void, lose: () => void): void;
  /** Lets one step pass, and delivers what was late by that much. */
  step(): void;
  /** Resolves once the server has answered everything that it was asked. */
  quiet(): Promise<void>;
  /** Delivers all that is late, and does no more harm. */
  heal(): void;
};

/** Real requests and sockets, whose traffic to the clients meets `fates` in turn, over and over. */
export function createFaultyNetwork(fates: Fate[]): FaultyNetwork {
  let late: { dueAt: number; deliver(): void }[] = [];
  const unanswered = new Set<Promise<unknown>>();
  let now = 0;
  let turn = 0;
  let isHealed = false;

  function carry(deliver: () => void, lose: () => void): void {
    const { kind, steps } = (!isHealed && fates[turn++ % fates.length]) || { kind: "arrives", steps: 0 };
    if (kind === "lost") lose();
    if (kind === "arrives" || kind === "repeated") deliver();
    if (kind === "late" || kind === "repeated") late.push({ dueAt: now + steps, deliver });
  }

  function deliverDue(): void {
    const due = late.filter(({ dueAt }) => dueAt <= now);
    late = late.filter(({ dueAt }) => dueAt > now);
    for (const { deliver } of due) deliver();
  }

  function track<Result>(work: Promise<Result>): Promise<Result> {
    unanswered.add(work);
    return work.finally(() => unanswered.delete(work));
  }

  return {
    carry,

    async fetch(url, init) {
      const response = await track(fetchWhole(url, init));
      return new Promise((resolve, reject) =>
        carry(
          () => resolve(response),
          () => reject(new TypeError("The response was lost")),
        ),
      );
    },

    transport(options) {
      const closed = Promise.withResolvers<void>();
      const channel = socketIoTransport({
        ...options,
        onEvent: (name, payload) =>
          carry(
            () => options.onEvent(name, payload),
            () => {},
          ),
      });
      return {
        send(name, payload, onReply) {
          const answered = new Promise((resolve) => channel.send(name, payload, resolve));
          track(Promise.race([answered, closed.promise]));
          // A reply only goes missing along with its connection.
          answered.then((reply) => carry(() => onReply(reply), options.onClose));
        },
        close() {
          closed.resolve();
          channel.close();
        },
      };
    },

    step() {
      now += 1;
      deliverDue();
    },

    async quiet() {
      do {
        await Promise.allSettled(unanswered);
        await nextTurn();
      } while (unanswered.size > 0);
    },

    heal() {
      isHealed = true;
      now = Infinity;
      deliverDue();
    },
  };
}

async function fetchWhole(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  return new Response((await response.text()) || null, response);
}
