import { io } from "socket.io-client";

type ChannelOptions = {
  url: string;
  token: string | undefined;
  locale?: string;
  onOpen(): void;
  onEvent(name: string, payload: unknown): void;
  /** The connection ended or never opened. `refusal` is what the server said, if it refused the handshake. */
  onClose(refusal?: unknown): void;
};

type Channel = {
  send(name: string, payload: unknown, onReply: (reply: unknown) => void): void;
  close(): void;
};

/** Opens one connection, and calls back no sooner than it returns. It never retries or parses. */
export type Transport = (options: ChannelOptions) => Channel;

export const socketIoTransport: Transport = ({ url, token, locale, onOpen, onEvent, onClose }) => {
  const { origin, pathname } = new URL(`${url}/socket.io`);
  const socket = io(origin, {
    path: pathname,
    // A browser cannot set a WebSocket's headers.
    auth: { ...(token && { token }), ...(locale && { locale }) },
    // Long polling would need sticky sessions.
    transports: ["websocket"],
    // socket.io's own retries end at a refused handshake or a disconnect by the server.
    reconnection: false,
    forceNew: true,
  });
  socket.on("connect", onOpen);
  socket.on("connect_error", (error) => onClose("data" in error ? error.data : undefined));
  socket.on("disconnect", () => onClose());
  socket.onAny(onEvent);

  return {
    send: (name, payload, onReply) => void socket.emit(name, payload, onReply),
    close: () => void socket.disconnect(),
  };
};
