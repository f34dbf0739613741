import type { z } from "zod";
import { checkEvent, checkRoute } from "./check-route.ts";
import type { ErrorCode } from "./errors.ts";
import type { TeamRole } from "./team-roles.ts";

declare const window: unknown;

export type Route = {
  method: "get" | "post" | "put" | "patch" | "delete";
  /** Under `basePath`, with a `:name` for each key of `params`. */
  path: `/${string}`;
  /** Default: `/api/v1`. */
  basePath?: `/${string}`;
  summary: string;
  /** Every route needs a signed-in user unless it says so here. */
  isPublic?: true;
  /** The lowest role that may call it, in the team that its `teamId` names. */
  role?: TeamRole;
  /** An API key may call whatever has a `role`, unless it says so here. */
  isForPeople?: true;
  /** Like `query`, it takes text, numbers, booleans and arrays of them. */
  params?: z.ZodObject;
  query?: z.ZodObject;
  body?: z.ZodObject;
  /** Default: `limits.payloadBytes`. */
  maxBodyBytes?: number;
  /** The body is multipart, with one file in the field `file`. */
  isUpload?: true;
  /** Sent with status 200. A route without one answers 204. */
  response?: z.ZodType;
  /** The answer is a file, in place of a `response`. */
  isDownload?: true;
  /** For the reference: what this route may refuse with, beyond the errors that any route has. */
  errors?: readonly ErrorCode[];
  /** The collection that it belongs to. `defineCollection` sets it. */
  collection?: string;
};

export type ClientEvent = {
  summary: string;
  /** The lowest role that may send it, in the team that its `teamId` names. */
  role?: TeamRole;
  payload: z.ZodObject;
  /** An event without one is answered with `data: null`. */
  reply?: z.ZodType;
  errors?: readonly ErrorCode[];
};

export type ServerEvent = { summary: string; payload: z.ZodObject };

export type Contract = {
  routes: Record<string, Route>;
  clientEvents: Record<string, ClientEvent>;
  serverEvents: Record<string, ServerEvent>;
};

type None = Record<never, never>;

/**
 * Declares one feature's routes and events. Handlers, client methods, mocks and documents derive from it.
 *
 * @example
 * const clockContract = defineContract({
 *   routes: { getTime: { method: "get", path: "/time", summary: "Read the clock", response: Clock } },
 *   serverEvents: { "clock.ticked": { summary: "A second passed", payload: Clock } },
 * });
 */
export function defineContract<
  const Routes extends Contract["routes"] = None,
  const ClientEvents extends Contract["clientEvents"] = None,
  const ServerEvents extends Contract["serverEvents"] = None,
>(parts: {
  routes?: Routes;
  clientEvents?: ClientEvents;
  serverEvents?: ServerEvents;
}): NoInfer<{ routes: Routes; clientEvents: ClientEvents; serverEvents: ServerEvents }> {
  // The servers have checked it, so a page's bundle can do without the checks.
  if (typeof window === "undefined") {
    for (const [name, route] of Object.entries(parts.routes ?? {})) checkRoute(name, route);
    for (const [name, event] of Object.entries(parts.clientEvents ?? {})) checkEvent(name, event);
  }
  // A part that was left out has the type `None`, which `{}` is.
  return {
    routes: {} as Routes,
    clientEvents: {} as ClientEvents,
    serverEvents: {} as ServerEvents,
    ...parts,
  };
}

export const takesApiKeys = ({ role, isForPeople }: Pick<Route, "role" | "isForPeople">): boolean =>
  role !== undefined && !isForPeople;

/** The path from the API's origin, such as `/api/v1/users/:id`. */
export function fullPath(route: Route): string {
  return `${route.basePath ?? "/api/v1"}${route.path}`;
}
