import { io, type ManagerOptions, type Socket, type SocketOptions } from "socket.io-client";
import { onTestFinished } from "vitest";

// The typed client refuses to send what breaks the contract. These reach the server without it.

type Call = { token?: string; body?: unknown; headers?: Record<string, string> };

/** @example await request(server, "PATCH /api/v1/users/me", { token, body: { name: 7 } }) */
export function request(
  server: { url: string },
  line: string,
  { token, body, headers }: Call = {},
): Promise<Response> {
  const [method, path] = line.split(" ");
  const isRaw = typeof body === "string" || body instanceof FormData;
  return fetch(`${server.url}${path}`, {
    method,
    headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    body: isRaw ? body : JSON.stringify(body),
  });
}

/** A plain socket.io client. Rejects with the handshake's error. */
export function openSocket(
  server: { url: string },
  options: Partial<ManagerOptions & SocketOptions>,
): Promise<Socket> {
  const socket = io(server.url, {
    transports: ["websocket"],
    reconnection: false,
    forceNew: true,
    ...options,
  });
  onTestFinished(() => void socket.close());
  return new Promise((resolve, reject) => {
    socket.on("connect", () => resolve(socket)).on("connect_error", reject);
  });
}

export function whenClosed(socket: Socket): Promise<string> {
  return new Promise((resolve) => socket.once("disconnect", resolve));
}
