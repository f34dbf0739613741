import { type Contract, fullPath, type Route, rates, takesApiKeys } from "@repo/models";
import { msg } from "@repo/models/language";
import type { Hono, MiddlewareHandler } from "hono";
import { every } from "hono/combine";
import { noteInput } from "../core/activity.ts";
import { parseOutput } from "../core/app-error.ts";
import { type HttpContext, type HttpEnv, provide } from "../core/request-context.ts";
import { blameInput } from "../db/refused-value.ts";
import type { Handlers, WithMiddleware } from "../handlers.ts";
import { checkRole, refuseInput } from "../platform/access/check-role.ts";
import type { Platform } from "../platform.ts";
import { limitByAddress, networkOf } from "./client-address.ts";
import { refuseCollisions, sortByPrecedence } from "./collisions.ts";
import { readInput, readTeamId } from "./read-input.ts";
import { receiveUpload } from "./receive-upload.ts";
import { type GeneratedFile, type StoredFile, sendFile, sendGeneratedFile } from "./send-file.ts";

type AnyHandler = (input: object, context: object) => unknown;

const handlersOf = new WeakMap<Platform, Map<Route, WithMiddleware<AnyHandler>>>();

/** What answers a route in the end, after the features have wrapped or replaced whatever they wanted to. */
export const findHandler = (platform: Platform, route: Route): WithMiddleware<AnyHandler> | undefined =>
  handlersOf.get(platform)?.get(route);

/** Serves each route of the contract with its handler, and then the features' plain routes. */
export function bindRoutes<C extends Contract>(
  app: Hono<HttpEnv>,
  contract: C,
  typedHandlers: Handlers<C>,
  platform: Platform,
): void {
  const { config, createLimit, plainRoutes, storage } = platform;
  // `Handlers` has matched each handler to its route; from here on they are all treated alike.
  const handlers = typedHandlers as Record<string, AnyHandler | WithMiddleware<AnyHandler> | undefined>;
  const limitUploads = createLimit(msg("uploads"), rates.uploadsPerUser);
  refuseCollisions(contract.routes, [...app.routes, ...plainRoutes.routes]);

  async function serve(
    name: string,
    route: Route,
    { handle, checksRole }: WithMiddleware<AnyHandler>,
    http: HttpContext,
  ): Promise<Response> {
    const session = route.isPublic ? undefined : await http.get("session")();
    const userId = session?.userId;
    const call = { needed: route.role, userId };
    const input = await readInput(route, http).catch(async (error: unknown) =>
      refuseInput(platform, { ...call, teamId: route.role && (await readTeamId(route, http)) }, error),
    );
    noteInput(input);
    const role = checksRole ? undefined : await checkRole(platform, { ...call, teamId: input.teamId });
    const context = { http, session, userId, role };
    if (route.isUpload) await limitUploads(userId ?? networkOf(http.var.clientAddress()));

    try {
      const result = await (route.isUpload
        ? receiveUpload(http, config.DATA_DIR, (file) => handle({ ...input, file }, context))
        : handle(input, context));
      if (route.isDownload) {
        // `Handlers` lets the handler of a download return nothing else.
        const file = result as StoredFile | GeneratedFile;
        return await ("content" in file ? sendGeneratedFile(http, file) : sendFile(http, storage, file));
      }
      http.header("cache-control", "no-store");
      return route.response ? http.json(parseOutput(name, route.response, result)) : http.body(null, 204);
    } catch (error) {
      throw await blameInput(platform.db, error, input);
    }
  }

  const boundHandlers = new Map<Route, WithMiddleware<AnyHandler>>();
  handlersOf.set(platform, boundHandlers);
  for (const [name, route] of sortByPrecedence(contract.routes)) {
    const handler = handlers[name];
    if (!handler) throw new Error(`Route ${name} has no handler.`);
    const bound = typeof handler === "function" ? { middleware: [], handle: handler } : handler;
    boundHandlers.set(route, bound);
    const middleware = route.isPublic ? [limitPublic(platform, name), ...bound.middleware] : bound.middleware;

    if (takesApiKeys(route))
      app.on(
        route.method,
        fullPath(route),
        provide("takesApiKeys", () => true),
      );
    if (middleware.length > 0) app.on(route.method, fullPath(route), every(...middleware));
    app.on(route.method, fullPath(route), (c) => serve(name, route, bound, c));
  }
  // Also for what is served after them.
  app.use(limitPublic(platform, "plain routes"));
  app.route("/", plainRoutes);
}

/** Each name is counted by itself, so that a flood of one route leaves the others open. */
export function limitPublic({ createLimit }: Platform, name: string): MiddlewareHandler<HttpEnv> {
  const limit = createLimit(msg("requests"), rates.publicRequestsPerAddress);
  return limitByAddress((network) => limit(`${name} ${network}`));
}
