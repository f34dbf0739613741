import type { IoSocket } from "./io.ts";

/**
 * Packets that are sent together, such as an event and the reply to what caused it, leave in one system call.
 * engine.io makes one for each, and has no option for this, so its `flush` is put off until the end of the tick.
 */
export function gatherPackets(conn: IoSocket["conn"]): void {
  const flush: () => void = Reflect.get(conn, "flush");
  const stream = conn.request.socket;
  let isDue = false;

  function flushAll(): void {
    isDue = false;
    stream.cork();
    flush.call(conn);
    stream.uncork();
  }

  Reflect.set(conn, "flush", () => {
    if (!isDue) process.nextTick(flushAll);
    isDue = true;
  });
}
