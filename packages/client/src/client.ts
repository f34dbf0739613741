import { type AppContract, contract as appContract, type Contract } from "@repo/models";
import { type Api, createApi } from "./rest/api.ts";
import { createSocket, type Socket } from "./socket/socket.ts";
import { socketIoTransport, type Transport } from "./socket/transport.ts";

export type ClientOptions<C extends Contract = AppContract> = {
  /** The API's address, such as `http://localhost:4000`. */
  url: string;
  /** A session token or a JWT. Without one, the browser's cookie is sent. */
  token?: string;
  /**
   * The language of errors, asked for at each request and connection, such as `() => "es"`. Errors of writes and
   * events then also have `translations`. Default: a browser's own, or else English.
   */
  locale?: () => string;
  /** For each request, reply and handshake, but not for uploads and downloads. Default: 15 seconds. */
  timeoutMs?: number;
  /** Default: the application's. */
  contract?: C;
  /** Carries requests. Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Carries the socket. Default: socket.io over a WebSocket. */
  transport?: Transport;
};

export type Client<C extends Contract = AppContract> = { api: Api<C>; socket: Socket<C> };

/**
 * A method for each route of the contract, and a socket for its events. Nothing connects until asked.
 *
 * @example
 * const { api, socket } = createClient({ url: "http://localhost:4000", token });
 * const me = await api.getMe();
 * socket.on("user.changed", ({ user }) => console.log(user.name));
 * await socket.connect();
 * await socket.emit("presence.watch", { userIds: [me.id] });
 */
export function createClient<C extends Contract = AppContract>(options: ClientOptions<C>): Client<C> {
  if (!/^https?:\/\//i.test(options.url) || !URL.canParse(options.url)) {
    throw new Error(`The client's url is "${options.url}". Give an address like "http://localhost:4000".`);
  }
  const {
    token,
    locale,
    timeoutMs = 15_000,
    // Without the option, `C` is its default.
    contract = appContract as Contract as C,
    fetch = (url, init) => globalThis.fetch(url, init),
    transport = socketIoTransport,
  } = options;
  const url = options.url.replace(/\/+$/, "");

  return {
    api: createApi(contract, { url, token, locale, timeoutMs, fetch }),
    socket: createSocket(contract, { url, token, locale, timeoutMs, transport }),
  };
}
