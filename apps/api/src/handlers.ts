import type { Contract, EventPayload, EventReply, RouteInput, RouteResponse, TeamRole } from "@repo/models";
import type { MiddlewareHandler } from "hono";
import type { HttpContext, HttpEnv } from "./core/request-context.ts";
import type { Authenticator, Session } from "./core/session.ts";
import type { Watch } from "./platform/sockets/broadcast.ts";
import type { GeneratedFile, StoredFile, Upload } from "./platform/storage/files.ts";

type Awaitable<Value> = Value | Promise<Value>;

type PublicRouteContext = { http: HttpContext };
export type RouteContext = PublicRouteContext & { userId: string; session: Session };
export type EventContext = { userId: string; watch: Watch };

/** Where the contract names a role: the caller's own, which is that one or higher. */
type RoleContext<Declaration> = Declaration extends { role: TeamRole } ? { role: TeamRole } : unknown;

type RouteHandler<R> = (
  input: RouteInput<R, "output", Upload>,
  context: R extends { isPublic: true } ? PublicRouteContext : RouteContext & RoleContext<R>,
) => Awaitable<RouteResponse<R, "output", StoredFile | GeneratedFile>>;

type EventHandler<E> = (
  payload: EventPayload<E, "output">,
  context: EventContext & RoleContext<E>,
) => Awaitable<EventReply<E, "output">>;

export type WithMiddleware<Handler> = {
  middleware: MiddlewareHandler<HttpEnv>[];
  handle: Handler;
  /** The handler enforces the route's role, and gets none: a collection does so inside its transaction. */
  checksRole?: true;
};

/**
 * One handler for each route and client event of a contract. Input arrives parsed, and the result is
 * parsed on its way out, which drops any field that the contract does not name. The handler of a
 * download returns a `StoredFile` or a `GeneratedFile`.
 *
 * @example
 * const handlers: Handlers<typeof clockContract> = {
 *   getTime: () => clock.read(),
 *   setTime: { middleware: [adminsOnly], handle: ({ time }, { userId }) => clock.set(time, userId) },
 * };
 */
export type Handlers<C extends Contract> = {
  [Name in keyof C["routes"]]:
    | RouteHandler<C["routes"][Name]>
    | WithMiddleware<RouteHandler<C["routes"][Name]>>;
} & {
  [Name in keyof C["clientEvents"]]: EventHandler<C["clientEvents"][Name]>;
};

/** What the features give to the HTTP and socket servers. */
export type Features<C extends Contract> = {
  handlers: Handlers<C>;
  authenticator: Authenticator;
  /** Gives an authenticator that also knows API keys. */
  withApiKeys?(authenticator: Authenticator): Authenticator;
};
