import { type Contract, isApiKey, rates, type TeamRole } from "@repo/models";
import { msg } from "@repo/models/language";
import { noteInput } from "../core/activity.ts";
import { AppError, parseInput, parseOutput } from "../core/app-error.ts";
import { notForApiKeys } from "../core/session.ts";
import { blameInput } from "../db/refused-value.ts";
import type { EventContext, Handlers } from "../handlers.ts";
import { checkRole, refuseInput } from "../platform/access/check-role.ts";
import { watch } from "../platform/sockets/broadcast.ts";
import type { IoSocket } from "../platform/sockets/io.ts";
import type { Platform } from "../platform.ts";

type AnyHandler = (payload: object, context: EventContext & { role?: TeamRole }) => unknown;

/** Resolves to the data of the reply, or throws the reason to refuse. */
type HandleEvent = (socket: IoSocket, name: string, payload: unknown) => Promise<unknown>;

/** Matches each client event of the contract with its handler. */
export function bindEvents<C extends Contract>(
  contract: C,
  typedHandlers: Handlers<C>,
  platform: Platform,
): HandleEvent {
  // `Handlers` has matched each handler to its event; from here on they are all treated alike.
  const handlers = typedHandlers as object as Record<string, AnyHandler | undefined>;
  const limitEvents = platform.createLimit(msg("events"), rates.eventsPerUser);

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
    if (!event.role && isApiKey(userId)) throw notForApiKeys();

    const call = { needed: event.role, userId };
    const input = await Promise.try(() => parseInput(event.payload, payload)).catch((error: unknown) =>
      refuseInput(platform, { ...call, teamId: Object(payload).teamId }, error),
    );
    noteInput(input);
    const role = await checkRole(platform, { ...call, teamId: input.teamId });
    try {
      const result = await event.handle(input, {
        userId,
        role,
        watch: (topic, keys) => watch(socket, topic, keys),
      });
      return event.reply ? parseOutput(name, event.reply, result) : null;
    } catch (error) {
      throw await blameInput(platform.db, error, input);
    }
  };
}
