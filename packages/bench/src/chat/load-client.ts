import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { WebSocket } from "ws";
import type { Member } from "./database.ts";
import { writeSentence } from "./sentences.ts";

/** Speaks socket.io's frames by hand and parses as little as it can, to leave the cores to the server. */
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

const delivery = Buffer.from('42["message.created"');
const oncePerMessage = Buffer.from('"seq":');

function countMessages(frame: Buffer): number {
  let count = 0;
  for (let at = frame.indexOf(oncePerMessage); at !== -1; at = frame.indexOf(oncePerMessage, at + 1)) count++;
  return count;
}

export function connect(serverUrl: string, member: Member): Promise<LoadClient> {
  const url = `${serverUrl.replace("http", "ws")}/socket.io/?EIO=4&transport=websocket`;
  const ws = new WebSocket(url, { perMessageDeflate: false, skipUTF8Validation: true });
  const connected = Promise.withResolvers<LoadClient>();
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

  function fail(error: Error): void {
    for (const waiting of [connected, ...unanswered.values()]) waiting.reject(error);
  }

  ws.on("error", fail).on("close", () => fail(new Error("The server closed a socket.")));
  ws.on("message", (frame: Buffer) => {
    if (frame.subarray(0, delivery.length).equals(delivery)) {
      client.received += countMessages(frame);
      return client.onDelivery?.(frame);
    }
    const text = frame.toString();
    if (text.startsWith("43")) answer(text);
    else if (awaited && text.startsWith(awaited.prefix)) awaited.resolve();
    else if (text === "2") ws.send("3");
    else if (text.startsWith("0")) ws.send(`40${JSON.stringify(member)}`);
    else if (text.startsWith("40")) connected.resolve(client);
    else if (text.startsWith("44")) {
      fail(new Error(`A handshake was refused: ${text}`));
      ws.terminate();
    }
  });
  return connected.promise;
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
