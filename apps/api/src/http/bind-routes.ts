import { type Contract, fullPath, type Route, rates, urlCodecOf } from "@repo/models";
import type { Hono } from "hono";
import { every } from "hono/combine";
import { blameInput } from "../db/refused-value.ts";
import type { Handlers, WithMiddleware } from "../handlers.ts";
import { invalidFields, parseInput, parseOutput } from "../platform/app-error.ts";
import type { Platform } from "../platform.ts";
import { networkOf } from "./client-address.ts";
import { refuseCollisions, sortByPrecedence } from "./collisions.ts";
import type { HttpContext, HttpEnv } from "./context.ts";
import { readJson } from "./read-json.ts";
import { receiveUpload } from "./receive-upload.ts";
import { type GeneratedFile, type StoredFile, sendFile, sendGeneratedFile } from "./send-file.ts";

type AnyHandler = (input: object, context: object) => unknown;

/** Serves each route of the contract with its handler, and then the features' plain routes. */
export function bindRoutes<C extends Contract>(
  app: Hono<HttpEnv>,
  contract: C,
  typedHandlers: Handlers<C>,
  { config, createLimit, plainRoutes, storage }: Platform,
): void {
  // `Handlers` has matched each handler to its route; from here on they are all treated alike.
  const handlers = typedHandlers as Record<string, AnyHandler | WithMiddleware<AnyHandler> | undefined>;
  const limitUploads = createLimit("uploads", rates.uploadsPerUser);
  refuseCollisions(contract.routes, [...app.routes, ...plainRoutes.routes]);

  async function serve(name: string, route: Route, handle: AnyHandler, http: HttpContext): Promise<Response> {
    const session = route.isPublic ? undefined : await http.var.session();
    const context = { http, session, userId: session?.userId };
    const input = {
      ...readUrl(route, http),
      ...(route.body && parseInput(route.body, await readJson(http))),
    };
    if (route.isUpload) await limitUploads(session?.userId ?? networkOf(http.var.clientAddress()));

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
      throw blameInput(error, input);
    }
  }

  for (const [name, route] of sortByPrecedence(contract.routes)) {
    const handler = handlers[name];
    if (!handler) throw new Error(`Route ${name} has no handler.`);
    const { middleware, handle } =
      typeof handler === "function" ? { middleware: [], handle: handler } : handler;

    app.on(route.method, fullPath(route), every(...middleware), (c) => serve(name, route, handle, c));
  }
  app.route("/", plainRoutes);
}

function readUrl(route: Route, { req }: HttpContext): object {
  if (!route.params && !route.query) return {};
  const { params, query, problems } = urlCodecOf(route).read(req.url, req.param());
  if (problems) throw invalidFields(problems);
  const inPath = route.params && parseInput(route.params, params);
  // The path goes last, so that a query which takes any name cannot replace a param.
  return { ...(route.query && parseInput(route.query, query)), ...inPath };
}
