import { randomUUID } from "node:crypto";
import type { Server as HttpServer } from "node:http";
import { type Contract, type ErrorBody, errorStatus, type Reply } from "@repo/models";
import { Activity } from "../core/activity.ts";
import type { Features } from "../handlers.ts";
import { toErrorBody } from "../platform/error-body.ts";
import { joinOwnRooms } from "../platform/sockets/broadcast.ts";
import type { IoSocket } from "../platform/sockets/io.ts";
import type { Platform } from "../platform.ts";
import { bindEvents } from "./bind-events.ts";
import { createAdmit, readerOfSocket, stopping } from "./handshake.ts";
import { closeIfSlow } from "./slow-readers.ts";
import { createSocketMetrics } from "./socket-metrics.ts";

type Sockets = {
  /** Answers the events that are under way, then closes every socket so that its client reconnects. */
  close(): Promise<void>;
};

const sessionCheckMs = 5000;

export function serveSockets<C extends Contract>(
  http: HttpServer,
  platform: Platform,
  contract: C,
  { handlers, authenticator }: Features<C>,
): Sockets {
  const { config, io, lifecycle, log, presence, tracer } = platform;
  const admit = createAdmit(platform, authenticator);
  const handleEvent = bindEvents(contract, handlers, platform);
  const metrics = createSocketMetrics(platform.metrics, io);
  const unanswered = new Set<Promise<unknown>>();
  const describe = (error: unknown, socket: IoSocket, requestId: string): ErrorBody =>
    toErrorBody(error, requestId, log, config, readerOfSocket(socket));

  async function answer(socket: IoSocket, name: string, payload: unknown): Promise<Reply<unknown>> {
    const requestId = randomUUID();
    const activity = new Activity({ requestId }, tracer?.start("server"));
    activity.userId = socket.data.userId;
    const reply = await activity.run(async (): Promise<Reply<unknown>> => {
      try {
        if (lifecycle.isStopping) throw stopping();
        return { ok: true, data: await handleEvent(socket, name, payload) };
      } catch (error) {
        return { ok: false, error: describe(error, socket, requestId) };
      }
    });

    // Names come from the client, and each new label would cost memory.
    const event = Object.hasOwn(contract.clientEvents, name) ? name : "unknown";
    const result = reply.ok ? "ok" : reply.error.code;
    const errorType = result !== "ok" && errorStatus[result] >= 500 ? result : undefined;
    metrics.events.inc({ event, result });
    const summary = activity.end({ name: event, attributes: { "app.result": result }, errorType });
    // A flood of events must not become a flood of lines.
    log[result === "RATE_LIMITED" ? "debug" : "info"]({ requestId, event, result, ...summary }, "event");
    return reply;
  }

  function receive(socket: IoSocket, name: string, args: unknown[]): void {
    const last = args.at(-1);
    const [payload = {}] = typeof last === "function" ? args.slice(0, -1) : args;
    const answered = answer(socket, name, payload).then((reply) => {
      if (typeof last === "function") last(reply);
      unanswered.delete(answered);
    });
    unanswered.add(answered);
  }

  io.use((socket, next) =>
    admit(socket).then(
      () => next(),
      (error: unknown) => {
        const data = describe(error, socket, randomUUID());
        next(Object.assign(new Error(data.message), { data }));
      },
    ),
  );

  io.on("connection", (socket) => {
    joinOwnRooms(socket);
    closeIfSlow(socket, () => metrics.slowReaders.inc());
    presence.socketOpened(socket.data.userId);
    socket.on("disconnect", () => presence.socketClosed(socket.data.userId));
    socket.onAny((name: string, ...args: unknown[]) => receive(socket, name, args));
  });

  // Finds the sessions that expired, and those whose end never reached this node because Redis was away.
  lifecycle.every(sessionCheckMs, async () => {
    const sockets = [...io.sockets.sockets.values()];
    if (sockets.length === 0) return;
    const sessionIds = sockets.map((socket) => socket.data.sessionId);
    const ended = await authenticator.findEndedSessionIds(sessionIds);
    for (const socket of sockets) if (ended.has(socket.data.sessionId)) socket.disconnect(true);
    // An open socket is a use of its session, whether it sends or only listens.
    await authenticator.extendSessions(sessionIds);
  });

  io.attach(http);

  return {
    async close() {
      const allConnectionsGone = new Promise((resolve) => http.once("close", resolve));
      await Promise.all(unanswered);
      // Each transport closes once its replies are written. After `disconnect()`, a plain client would not return.
      const closed = [...io.sockets.sockets.values()].map(
        ({ conn }) => new Promise((resolve) => conn.once("close", resolve).close()),
      );
      // A long-polling one closes at its client's next request, which cannot come without a connection.
      await Promise.race([Promise.all(closed), allConnectionsGone]);
      io.engine.close();
    },
  };
}
