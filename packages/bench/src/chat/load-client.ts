import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import type { Member } from "./database.ts";
import { openRawSocket, startsWith } from "./raw-socket.ts";
import { writeSentence } from "./sentences.ts";

/** A member of a room, which parses as little as it can. */
export type LoadClient = {
  chatRoomId: string;
  /** How many messages have reached this client. */
  received: number;
  onDelivery?: (frame: Buffer) => void;
  /** Resolves at the reply, and rejects if that is a refusal. */
  send(clientId?: string): Promise<void>;
  /** Resolves at the next event of this name. */
  hear(name: string): Promise<void>;
  close(): void;
};

const oncePerMessage = Buffer.from('"seq":');

function countMessages(frame: Buffer): number {
  let count = 0;
  for (let at = frame.indexOf(oncePerMessage); at !== -1; at = frame.indexOf(oncePerMessage, at + 1)) count++;
  return count;
}

export async function connect(serverUrl: string, member: Member): Promise<LoadClient> {
  const unanswered = new Map<number, PromiseWithResolvers<void>>();
  let lastId = 0;
  let awaited: { prefix: string; resolve(): void } | undefined;

  const client: LoadClient = {
    chatRoomId: member.chatRoomId,
    received: 0,
    close: () => ws.terminate(),

    hear: (name) =>
      new Promise((resolve) => {
        awaited = { prefix: `42["${name}"`, resolve };
      }),

    send(clientId = randomUUID()) {
      const answered = Promise.withResolvers<void>();
      unanswered.set(++lastId, answered);
      const payload = { chatRoomId: member.chatRoomId, clientId, content: writeSentence() };
      ws.send(`42${lastId}${JSON.stringify(["message.create", payload])}`);
      return answered.promise;
    },
  };

  function answer(text: string): void {
    const id = Number.parseInt(text.slice(2), 10);
    if (text.includes('[{"ok":true')) unanswered.get(id)?.resolve();
    else unanswered.get(id)?.reject(new Error(`A send was refused: ${text}`));
    unanswered.delete(id);
  }

  const ws = await openRawSocket(serverUrl, member, (frame) => {
    if (startsWith(frame, '42["message.created"')) {
      client.received += countMessages(frame);
      client.onDelivery?.(frame);
    } else if (startsWith(frame, "43")) answer(frame.toString());
    else if (awaited && startsWith(frame, awaited.prefix)) awaited.resolve();
  });
  ws.on("close", () => {
    for (const waiting of unanswered.values()) waiting.reject(new Error("The server closed a socket."));
  });
  return client;
}

export async function connectAll(serverUrl: string, members: Member[]): Promise<LoadClient[]> {
  const clients: LoadClient[] = [];
  for (let start = 0; start < members.length; start += 50) {
    clients.push(
      ...(await Promise.all(members.slice(start, start + 50).map((one) => connect(serverUrl, one)))),
    );
  }
  return clients;
}

/** Waits until each client has received exactly what was sent to its room, and throws if one does not. */
export async function awaitDeliveries(
  clients: LoadClient[],
  sentByRoom: Map<string, number>,
  timeoutMs = 20_000,
): Promise<void> {
  const deadline = Date.now() + timeoutMs;
  const sentTo = (client: LoadClient): number => sentByRoom.get(client.chatRoomId) ?? 0;
  for (;;) {
    const wrong = clients.find((client) => client.received !== sentTo(client));
    if (!wrong) return;
    if (Date.now() > deadline)
      throw new Error(`A client received ${wrong.received} of ${sentTo(wrong)} messages.`);
    await delay(5);
  }
}
