import { type ChatRoom, chatLimits, type Message } from "@repo/models";
import { hasSameItems } from "../sync/loadable.ts";
import type { Context } from "./context.ts";
import type { OutboxEntry } from "./outbox.ts";

/**
 * The messages that a timeline's replies quote. They share the version of its window: they are given the
 * same changes, so whatever repairs the window repairs them.
 */
export type Quotes = {
  /** Keeps only what these reply to, and fetches what is missing. The map is the same until it changes. */
  select(messages: Message[], unsent: OutboxEntry[]): ReadonlyMap<string, Message>;
  apply(changes: Message[]): void;
  /** For when the window has skipped to `version`: drops each quote that may have missed a change. */
  forgetUpTo(version: number): void;
};

type Options = {
  /** `undefined` while nothing is to be fetched. */
  room(): ChatRoom | undefined;
  /** Changes after `version` may have passed the quotes by on their way, and must be applied again. */
  onFetched(version: number): void;
};

export function createQuotes(
  { api, scheduler }: Pick<Context, "api" | "scheduler">,
  options: Options,
): Quotes {
  /** `null` for an id that the room does not have, so that it is asked for only once. */
  let held = new Map<string, Message | null>();
  let shown: ReadonlyMap<string, Message> = new Map();
  let missing: string[] = [];
  let selectedFrom: unknown[] = [];

  const fetchMissing = scheduler.createTask(async () => {
    const room = options.room();
    const ids = missing.slice(-chatLimits.messagesById);
    if (!room || ids.length === 0) return;
    // After `forgetUpTo`, this is a map that nobody reads.
    const target = held;
    const { items } = await api.listMessagesById({ id: room.id, ids });
    for (const id of ids) target.set(id, target.get(id) ?? null);
    for (const message of items) keep(target, message);
    selectedFrom = [];
    options.onFetched(room.version);
  });

  function keep(target: typeof held, message: Message): void {
    if (message.version <= (target.get(message.id)?.version ?? 0)) return;
    target.set(message.id, message);
    selectedFrom = [];
  }

  function reselect(messages: Message[], unsent: OutboxEntry[]): void {
    const ids = new Set([...messages, ...unsent].flatMap(({ replyToId }) => replyToId ?? []));
    for (const id of held.keys()) if (!ids.has(id)) held.delete(id);
    for (const message of messages) if (ids.has(message.id)) keep(held, message);
    missing = [...ids].filter((id) => !held.has(id));

    const found = [...held.values()].filter((message) => message !== null);
    if (found.length !== shown.size || found.some((message) => shown.get(message.id) !== message))
      shown = new Map(found.map((message) => [message.id, message]));
    selectedFrom = [messages, unsent];
  }

  return {
    select(messages, unsent) {
      if (!hasSameItems(selectedFrom, [messages, unsent])) reselect(messages, unsent);
      if (missing.length > 0) fetchMissing.request();
      return shown;
    },
    apply(changes) {
      for (const change of changes) if (held.has(change.id)) keep(held, change);
    },
    forgetUpTo(version) {
      held = new Map([...held].filter(([, message]) => message && message.version > version));
      selectedFrom = [];
    },
  };
}
