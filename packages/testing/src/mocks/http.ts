import {
  type AppContract,
  type Contract,
  type ErrorCode,
  errorStatus,
  fullPath,
  type Infer,
  type Route,
  type RouteResponse,
} from "@repo/models";
import { passthrough } from "msw";
import { z } from "zod";
import { findRouteName, type HttpCall, matchUrl, parseCall, readCall } from "./http-call.ts";
import { Refusal, type RefusalDetails } from "./refusal.ts";
import { type Answer, compute, conform, createStubs, type Recorded, type StubOptions } from "./stubs.ts";

type ReplyOptions = StubOptions & { status?: number; headers?: Record<string, string> };

type Endpoint<Call, Body> = {
  /** Sends JSON, or a download's `File`. A URL's mock sends a string as text, and may also compute a whole `Response`. */
  reply(body: Answer<Call, Body>, options?: ReplyOptions): Recorded<Call>;
  /** Answers with an API error, under the status that belongs to `code`. */
  fail(code: ErrorCode, options?: RefusalDetails & StubOptions): Recorded<Call>;
  networkError(options?: StubOptions): Recorded<Call>;
  /** Lets the request reach the real network. */
  passThrough(options?: StubOptions): Recorded<Call>;
};

type RouteCall<R> = HttpCall<
  Infer<R, "params", "output">,
  Infer<R, "query", "output">,
  R extends { isUpload: true } ? { file: File } : Infer<R, "body", "output">
>;

export type HttpMock<C extends Contract = AppContract> = {
  /** The address to give the client. */
  url: string;
  /** @example http.route("getUser").reply(({ params }) => buildUser({ id: params.id })); */
  route<Name extends keyof C["routes"] & string>(
    name: Name,
  ): Endpoint<RouteCall<C["routes"][Name]>, RouteResponse<C["routes"][Name], "input", Blob>>;
  /**
   * Any URL: exact, a `:param` template, or a regular expression whose named groups become params.
   * A string that starts with `/` is under `url`. It ignores the query unless it has one itself.
   */
  match(
    method: Route["method"] | "head" | "options",
    pattern: string | RegExp,
  ): Endpoint<HttpCall, object | string | number | boolean | null | undefined>;
};

type Target = { method: string; pattern: string | RegExp; contract?: { name: string; route: Route } };

type Controls = { handle(request: Request): Promise<Response>; reset(): void };

/** `reporter` returns what takes the problems of the test that is running now. */
export function createHttpMock<C extends Contract>(
  contract: C,
  url: string,
  reporter: () => (problem: unknown) => void,
): HttpMock<C> & Controls {
  const stubs = createStubs<Target, unknown, Response | Promise<Response>>();

  function endpoint(target: Target): Endpoint<unknown, unknown> {
    return {
      reply: (body, options) =>
        stubs.add(target, async (call) => toResponse(target, await compute(body, call), options), options),
      fail: (code, options) => stubs.add(target, () => Promise.reject(new Refusal(code, options)), options),
      networkError: (options) => stubs.add(target, () => Response.error(), options),
      passThrough: (options) => stubs.add(target, passthrough, options),
    };
  }

  function route(name: string): Endpoint<unknown, unknown> {
    const route = contract.routes[name];
    if (!route) throw new Error(`The contract has no route "${name}".`);
    return endpoint({ method: route.method, pattern: fullPath(route), contract: { name, route } });
  }

  async function answer(request: Request): Promise<Response> {
    const name = findRouteName(contract, request, url);
    const paramsFor = (target: Target): HttpCall["params"] | undefined =>
      target.method === request.method.toLowerCase() && (!target.contract || target.contract.name === name)
        ? matchUrl(target.pattern, new URL(request.url), url)
        : undefined;

    const stub = stubs.take((target) => paramsFor(target) !== undefined);
    if (!stub) {
      const way = name ? `http.route("${name}")` : "http.match(method, url)";
      throw new Error(`Nothing mocks ${request.method} ${request.url}. Mock it with ${way}.`);
    }
    const { target } = stub;
    const call = await readCall(request, paramsFor(target) ?? {});
    return stub.answer(target.contract ? parseCall(target.contract.name, target.contract.route, call) : call);
  }

  async function handle(request: Request): Promise<Response> {
    const report = reporter();
    try {
      return await answer(request);
    } catch (error) {
      if (error instanceof Refusal) return toErrorResponse(error);
      report(error);
      return Response.error();
    }
  }

  const match = (method: string, pattern: string | RegExp): Endpoint<unknown, unknown> =>
    endpoint({ method, pattern });
  // Calls and replies are checked with the schemas that `HttpMock` takes its types from.
  return { ...({ url, route, match } as HttpMock<C>), handle, reset: stubs.clear };
}

function toResponse({ contract }: Target, body: unknown, { status, headers }: ReplyOptions = {}): Response {
  if (contract) checkReply(contract.name, contract.route, body, status);
  if (body instanceof Response) return body;
  if (body instanceof Blob) return toDownload(body, { status, headers });
  if (body === undefined) return new Response(null, { status: status ?? 204, headers });
  if (typeof body === "string" && !contract) return new Response(body, { status, headers });
  return Response.json(body, { status, headers });
}

function toDownload(file: Blob, { status, headers }: ReplyOptions): Response {
  const name = file instanceof File ? `; filename*=UTF-8''${encodeURIComponent(file.name)}` : "";
  return new Response(file, { status, headers: { "content-disposition": `attachment${name}`, ...headers } });
}

function checkReply(name: string, route: Route, body: unknown, status = 200): void {
  const subject = `The mocked reply to ${name}`;
  if (status >= 300)
    throw new Error(`${subject} has status ${status}. Use fail(code), or http.match for any status.`);
  if (route.isDownload) conform(subject, z.instanceof(Blob, { error: "Must be a File or a Blob" }), body);
  else if (route.response) conform(subject, route.response, body);
  else if (body !== undefined)
    throw new Error(`${subject} breaks the contract. The route has no response body.`);
}

function toErrorResponse({ body }: Refusal): Response {
  const headers =
    body.retryAfter === undefined ? undefined : { "retry-after": String(Math.ceil(body.retryAfter)) };
  return Response.json(body, { status: errorStatus[body.code], headers });
}
