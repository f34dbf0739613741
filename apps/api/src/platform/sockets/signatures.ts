import type { RedisAdapterOptions } from "@socket.io/redis-adapter";
import notepack from "notepack.io";

// Each message between nodes begins with its sender's id: an event in MessagePack, a request in JSON. On the way
// through Redis, that id has the app's in front of it.

const markOf = (appId: string): string => `app:${appId}:`;

const requestStart = '{"uid":"';

export function findAppId(message: Buffer): string | undefined {
  return /^(?:..|\{"uid":")app:(\w{12}):/s.exec(message.toString("latin1", 0, 32))?.[1];
}

export function signingParser(appId: string): RedisAdapterOptions["parser"] {
  const editSender = (message: unknown, edit: (id: string) => string): unknown =>
    Array.isArray(message) ? message.with(0, edit(message[0])) : message;

  return {
    encode: (message) => notepack.encode(editSender(message, (id) => markOf(appId) + id)),
    decode: (bytes) => editSender(notepack.decode(bytes), (id) => id.replace(markOf(appId), "")),
  };
}

export function signRequest(json: string, appId: string): string {
  return json.startsWith(requestStart)
    ? requestStart + markOf(appId) + json.slice(requestStart.length)
    : json;
}

export function unsignRequest(message: Buffer, appId: string): Buffer {
  const signed = requestStart + markOf(appId);
  if (message.toString("latin1", 0, signed.length) !== signed) return message;
  return Buffer.concat([Buffer.from(requestStart), message.subarray(signed.length)]);
}
