import { limits } from "@repo/models";
import type { IoSocket } from "../platform/sockets/io.ts";

/** socket.io buffers without limit for a client that has stopped reading. Once closed, it catches up by itself. */
export function closeIfSlow({ conn }: IoSocket, onSlow: () => void): void {
  let waitingBytes = 0;

  conn.on("flush", () => {
    waitingBytes = 0;
  });
  conn.on("packetCreate", (packet: { data?: string | Buffer }) => {
    // While the transport is writable, a packet leaves in this tick.
    if (conn.transport.writable) return;
    waitingBytes += Buffer.byteLength(packet.data ?? "");
    if (waitingBytes <= limits.unreadSocketBytes) return;
    onSlow();
    conn.close(true);
  });
}
