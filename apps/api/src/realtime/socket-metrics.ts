import { Counter, Gauge, type Registry } from "prom-client";
import type { Io } from "../platform/sockets/io.ts";

type SocketMetrics = { events: Counter<"event" | "result">; slowReaders: Counter };

export function createSocketMetrics(metrics: Registry, io: Io): SocketMetrics {
  const registers = [metrics];
  new Gauge({
    name: "socket_connections",
    help: "Signed-in sockets on this node",
    registers,
    collect() {
      this.set(io.sockets.sockets.size);
    },
  });

  return {
    events: new Counter({
      name: "socket_events_total",
      help: "Events from clients, by name and by `ok` or error code",
      labelNames: ["event", "result"],
      registers,
    }),
    slowReaders: new Counter({
      name: "socket_slow_readers_total",
      help: "Sockets closed because they stopped reading",
      registers,
    }),
  };
}
