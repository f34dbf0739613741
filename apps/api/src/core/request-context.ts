import type { HttpBindings } from "@hono/node-server";
import type { Context, MiddlewareHandler } from "hono";
import type { Logger } from "./logger.ts";
import type { Session } from "./session.ts";

/**
 * The values that middleware provides for a request. Each is read by calling it: `c.var.log()`. Code that runs for
 * every request has `c.get("log")()`, since `c.var` copies all the variables each time.
 */
export type Provided = {
  requestId: string;
  log: Logger;
  clientAddress: string;
  /** The offered language that fits `Accept-Language` best. The account has no say in it. */
  locale: string;
  /** Rejects with `UNAUTHORIZED` when nobody is signed in, and for an API key unless the route takes those. */
  session: Promise<Session>;
  takesApiKeys: boolean;
  maxUploadBytes: number;
};

export type HttpEnv = {
  Bindings: HttpBindings;
  Variables: { [Name in keyof Provided]: () => Provided[Name] };
};

export type HttpContext = Context<HttpEnv>;

/**
 * Middleware that provides a value, computed on first use and kept for the request. A later `provide` of
 * the same name, such as one on a single route, replaces an earlier one.
 *
 * @example app.use(provide("requestId", () => randomUUID()));
 */
export function provide<Name extends keyof Provided>(
  name: Name,
  compute: (c: HttpContext) => Provided[Name],
): MiddlewareHandler<HttpEnv> {
  return (c, next) => {
    let kept: { value: Provided[Name] } | undefined;
    const read = (): Provided[Name] => {
      kept ??= { value: compute(c) };
      return kept.value;
    };
    // TypeScript does not see that this is the mapped type's entry for `Name`.
    c.set(name, read as HttpEnv["Variables"][Name]);
    return next();
  };
}
