import { type Route, urlCodecOf } from "@repo/models";
import { msg } from "@repo/models/language";
import { reservedFields } from "@repo/models/reserved-fields";
import { invalidFields, parseInput } from "../core/app-error.ts";
import type { HttpContext } from "../core/request-context.ts";
import { readJson } from "./read-json.ts";

/** A route's params, query and body, parsed, as one object. */
export async function readInput(route: Route, http: HttpContext): Promise<Record<string, unknown>> {
  const inUrl = readUrl(route, http);
  if (!route.body) return { ...inUrl };
  const sent = await readJson(http, route.maxBodyBytes);
  const body = parseInput(route.body, sent);
  if (route.method === "patch") requireKnownField(route, Object(sent), body, inUrl);
  return { ...inUrl, ...body };
}

/** Unknown fields are dropped, so that a client may send back a whole row. But if none is left, nothing would be saved. */
export function requireKnownField(
  route: Route,
  sent: Record<string, unknown>,
  body: object,
  inUrl = {},
): void {
  // An older collection may have a field of its own that is called `expected`.
  const isNoField = (key: string): boolean =>
    reservedFields.includes(key) || (key === "expected" && sent[key] instanceof Object);
  const named = Object.keys(sent).filter(
    (key) => !Object.hasOwn(inUrl, key) && !(route.collection && isNoField(key)),
  );
  if (named.length === 0 || named.some((key) => Object.hasOwn(body, key))) return;
  throw invalidFields(
    Object.fromEntries(named.slice(0, 20).map((key) => [key, [msg("Is not a field that can be changed")]])),
  );
}

/** The `teamId` as it was sent, whatever is wrong with the rest. */
export async function readTeamId(route: Route, http: HttpContext): Promise<unknown> {
  if (route.params?.shape.teamId) return http.req.param("teamId");
  if (route.query?.shape.teamId) return http.req.query("teamId");
  return Object(await readJson(http, route.maxBodyBytes).catch(() => undefined)).teamId;
}

function readUrl(route: Route, { req }: HttpContext): object {
  if (!route.params && !route.query) return {};
  const { params, query, problems } = urlCodecOf(route).read(req.url, req.param());
  if (problems) throw invalidFields(problems);
  const inPath = route.params && parseInput(route.params, params);
  // The path goes last, so that a query which takes any name cannot replace a param.
  return { ...(route.query && parseInput(route.query, query)), ...inPath };
}
