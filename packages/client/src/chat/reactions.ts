import type { Message } from "@repo/models";
import type { Api } from "../rest/api.ts";

type SetReaction = (messageId: string, emoji: string, isOn: boolean) => Promise<Message>;

/** Sends the presses on each message one at a time, since requests that overlap may arrive in any order. */
export function createReactionSender(api: Api): SetReaction {
  const latest = new Map<string, Promise<Message>>();

  return (id, emoji, isOn) => {
    const send = (): Promise<Message> => (isOn ? api.addReaction : api.removeReaction)({ id, emoji });
    const request = latest.get(id)?.then(send, send) ?? send();
    latest.set(id, request);
    return request.finally(() => {
      if (latest.get(id) === request) latest.delete(id);
    });
  };
}
