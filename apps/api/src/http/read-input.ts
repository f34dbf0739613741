import { type Route, urlCodecOf } from "@repo/models";
import { invalidFields, parseInput } from "../platform/app-error.ts";
import type { HttpContext } from "./context.ts";
import { readJson } from "./read-json.ts";

/** A route's params, query and body, parsed, as one object. */
export async function readInput(route: Route, http: HttpContext): Promise<Record<string, unknown>> {
  return { ...readUrl(route, http), ...(route.body && parseInput(route.body, await readJson(http))) };
}

/** The `teamId` as it was sent, whatever is wrong with the rest. */
export async function readTeamId(route: Route, http: HttpContext): Promise<unknown> {
  if (route.params?.shape.teamId) return http.req.param("teamId");
  if (route.query?.shape.teamId) return http.req.query("teamId");
  return Object(await readJson(http).catch(() => undefined)).teamId;
}

function readUrl(route: Route, { req }: HttpContext): object {
  if (!route.params && !route.query) return {};
  const { params, query, problems } = urlCodecOf(route).read(req.url, req.param());
  if (problems) throw invalidFields(problems);
  const inPath = route.params && parseInput(route.params, params);
  // The path goes last, so that a query which takes any name cannot replace a param.
  return { ...(route.query && parseInput(route.query, query)), ...inPath };
}
