import type { z } from "zod";
import type { ClientEvent, Route } from "./define-contract.ts";
import { TeamRole } from "./team-roles.ts";
import { findUnfit, formsOf } from "./url/forms.ts";

/** Throws if no client could call the route as it is declared. */
export function checkRoute(name: string, route: Route): void {
  const problem = checkNames(route) ?? checkBodies(route) ?? checkUrl(route) ?? checkCaller(route);
  if (problem) throw new Error(`Route ${name} ${problem}`);
}

export function checkEvent(name: string, { role, payload }: ClientEvent): void {
  const problem = checkRole(role, [payload]);
  if (problem) throw new Error(`Event ${name} ${problem}`);
}

function checkCaller({ role, isPublic, params, query, body }: Route): string | undefined {
  if (role && isPublic) return "is public, so its caller has no role. Remove one of the two.";
  return checkRole(role, [params, query, body]);
}

function checkRole(role: TeamRole | undefined, inputs: (z.ZodObject | undefined)[]): string | undefined {
  if (role === undefined) return undefined;
  if (!TeamRole.options.includes(role))
    return `needs the role ${role}, which is none of [${TeamRole.options}].`;
  const teamId = inputs.map((input) => input?.shape.teamId).find(Boolean);
  const isRequired = teamId && [undefined, null].every((none) => !teamId.safeParse(none).success);
  return isRequired
    ? undefined
    : `needs the role ${role}, but not a team. Give it a required \`teamId: Id\`.`;
}

// Callers pass params, query and body as one object, so each name must have exactly one place.
function checkNames(route: Route): string | undefined {
  const inPath = route.path.match(/(?<=:)\w+/g) ?? [];
  const inParams = Object.keys(route.params?.shape ?? {});
  if (inPath.toSorted().join() !== inParams.toSorted().join()) {
    return `has [${inPath}] in its path but [${inParams}] in its params.`;
  }
  const names = [route.params, route.query, route.body].flatMap((part) => Object.keys(part?.shape ?? {}));
  if (route.isUpload) names.push("file");
  const repeated = names.find((key, index) => names.indexOf(key) !== index);
  return repeated && `takes "${repeated}" in two places. Rename one of them.`;
}

function checkBodies({ method, body, isUpload, response, isDownload }: Route): string | undefined {
  const fields = `[${Object.keys(body?.shape ?? {})}]`;
  if (method === "get" && isUpload) return "is a GET, which cannot carry an upload. Use post or put.";
  if (method === "get" && body) {
    return `is a GET, which cannot carry a body. Move ${fields} to its query, or use post.`;
  }
  if (isUpload && body) return `is an upload, whose body is the file. Move ${fields} to its query.`;
  if (isDownload && response) return "is a download, which answers with the file. Remove its response.";
  return undefined;
}

function checkUrl(route: Route): string | undefined {
  for (const part of ["params", "query"] as const) {
    const { shape = {}, catchall } = route[part]?.def ?? {};
    for (const [key, schema] of Object.entries({ ...shape, ...(catchall && { "*": catchall }) })) {
      const type = findUnfitType(schema);
      if (!type) continue;
      const wayOut = waysOut[type] ?? "Use text, numbers, booleans or arrays of them, or move it to a body";
      return `has "${key}" in its ${part}, but a URL cannot carry its type, ${type}. ${wayOut}.`;
    }
  }
  return undefined;
}

const waysOut: Record<string, string> = {
  date: "Use Day or Time",
  bigint: "Use z.int(), or a string of digits",
  object: "Give each of its fields a name of its own, or move it to a body",
};

function findUnfitType(schema: z.core.$ZodType): string | undefined {
  try {
    return findUnfit(formsOf(schema));
  } catch (error) {
    // A `z.lazy` may name a schema that is declared further down. The client then refuses value by value.
    if (error instanceof ReferenceError) return undefined;
    throw error;
  }
}
