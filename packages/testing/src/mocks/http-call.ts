import { type Contract, describeFieldErrors, fullPath, type Route, urlCodecOf } from "@repo/models";
import { matchRequestUrl } from "msw";
import { conform } from "./stubs.ts";

export type HttpCall<
  Params = Record<string, string>,
  Query = Record<string, string | string[]>,
  Body = unknown,
> = {
  params: Params;
  query: Query;
  /** Parsed JSON, a form's fields, or else text. */
  body: Body;
  request: Request;
};

/** The path's params if `url` matches, and otherwise `undefined`. */
export function matchUrl(
  pattern: string | RegExp,
  url: URL,
  baseUrl: string,
): HttpCall["params"] | undefined {
  if (pattern instanceof RegExp) {
    // A copy, because a global or sticky expression remembers where it stopped.
    const match = new RegExp(pattern).exec(url.href);
    return match ? { ...match.groups } : undefined;
  }
  const [path = "", search] = pattern.split("?");
  if (search !== undefined && sorted(search) !== sorted(url.search)) return undefined;
  const { matches, params = {} } = matchRequestUrl(url, path.startsWith("/") ? baseUrl + path : path);
  return matches
    ? Object.fromEntries(Object.entries(params).map(([key, value]) => [key, String(value)]))
    : undefined;
}

function sorted(search: string): string {
  const query = new URLSearchParams(search);
  query.sort();
  return query.toString();
}

/** The route that the API would choose: `/users/me` goes before `/users/:id`. */
export function findRouteName(contract: Contract, request: Request, baseUrl: string): string | undefined {
  const paramCount = (route: Route): number => route.path.split(":").length;
  return Object.entries(contract.routes)
    .filter(([, route]) => route.method === request.method.toLowerCase())
    .filter(([, route]) => matchUrl(fullPath(route), new URL(request.url), baseUrl))
    .sort(([, a], [, b]) => paramCount(a) - paramCount(b))[0]?.[0];
}

export async function readCall(request: Request, params: HttpCall["params"]): Promise<HttpCall> {
  const query: HttpCall["query"] = {};
  for (const [key, value] of new URL(request.url).searchParams) {
    const earlier = query[key];
    query[key] = earlier === undefined ? value : [earlier, value].flat();
  }
  return { params, query, body: await readBody(request.clone()), request };
}

async function readBody(request: Pick<Request, "headers" | "text" | "formData">): Promise<unknown> {
  const type = request.headers.get("content-type") ?? "";
  if (type.includes("form")) return Object.fromEntries(await request.formData());
  const text = await request.text();
  if (!text) return undefined;
  return type.includes("json") ? JSON.parse(text) : text;
}

/** The call as the route's handler on the server would get it. */
export function parseCall(name: string, route: Route, call: HttpCall): HttpCall<unknown, unknown> {
  const subject = `The request to ${name}`;
  const { problems, ...inUrl } = urlCodecOf(route).read(call.request.url, call.params);
  if (problems) throw new Error(`${subject} breaks the contract. ${describeFieldErrors(problems)}`);
  const sent = { ...inUrl, body: call.body };
  const parse = (part: "params" | "query" | "body"): unknown => {
    const schema = route[part];
    return schema ? conform(subject, schema, sent[part] ?? {}) : call[part];
  };
  return { params: parse("params"), query: parse("query"), body: parse("body"), request: call.request };
}
