import { type Contract, rates } from "@repo/models";
import { blameInput } from "../db/refused-value.ts";
import type { EventContext, Handlers } from "../handlers.ts";
import { AppError, parseInput, parseOutput } from "../platform/app-error.ts";
import type { Platform } from "../platform.ts";
import { watch } from "./broadcast.ts";
import type { IoSocket } from "./io.ts";

type AnyHandler = (payload: object, context: EventContext) => unknown;

/** Resolves to the data of the reply, or throws the reason to refuse. */
type HandleEvent = (socket: IoSocket, name: string, payload: unknown) => Promise<unknown>;

/** Matches each client event of the contract with its handler. */
export function bindEvents<C extends Contract>(
  contract: C,
  typedHandlers: Handlers<C>,
  { createLimit }: Platform,
): HandleEvent {
  // `Handlers` has matched each handler to its event; from here on they are all treated alike.
  const handlers = typedHandlers as object as Record<string, AnyHandler | undefined>;
  const limitEvents = createLimit("events", rates.eventsPerUser);

  const events = new Map(
    Object.entries(contract.clientEvents).map(([name, event]) => {
      const handle = handlers[name];
      if (!handle) throw new Error(`Event ${name} has no handler.`);
      return [name, { ...event, handle }];
    }),
  );

  return async (socket, name, payload) => {
    const { userId } = socket.data;
    await limitEvents(userId);

    const event = events.get(name);
    if (!event) throw new AppError("NOT_FOUND", "There is no such event. See /docs.");

    const input = parseInput(event.payload, payload);
    try {
      const result = await event.handle(input, {
        userId,
        watch: (topic, keys) => watch(socket, topic, keys),
      });
      return event.reply ? parseOutput(name, event.reply, result) : null;
    } catch (error) {
      throw blameInput(error, input);
    }
  };
}
