import { hasRole, type TeamRole } from "@repo/models";
import type { Description, RouteEntry } from "../description/describe-contract.ts";
import { mayBeLeftOut, type NamedSchemas, refTo, resolve, type Schema } from "../description/schema.ts";
import { createSchemaComparer } from "./compare-schemas.ts";

const noFields: Schema = { type: "object", properties: {} };

/** What a client built for `before` would trip over on a server built from `after`, a sentence for each. */
export function findBreaks(before: Description, after: Description): string[] {
  const compareInput = createSchemaComparer("input", before.schemas, after.schemas);
  const compareOutput = createSchemaComparer("output", before.schemas, after.schemas);
  const breaks: string[] = [];
  // One change to a shared schema is one sentence, however many routes and events use it.
  const usedBy = new Map<string, Set<string>>();

  function report(name: string, problems: string[]): void {
    for (const problem of problems) usedBy.set(problem, new Set(usedBy.get(problem)).add(name));
  }

  function compareAnswer(name: string, kind: string, old?: Schema, current?: Schema): void {
    if (old && current) report(name, compareOutput(old, current, `${name}.${kind}`));
    else if (old) breaks.push(`${name} no longer has a ${kind}.`);
  }

  function compareRole(name: string, old?: TeamRole, current?: TeamRole): void {
    if (!current || hasRole(old, current)) return;
    breaks.push(`${name} now needs the team role ${current}${old ? `, where ${old} was enough` : ""}.`);
  }

  for (const old of before.routes) {
    const { name } = old;
    const route = after.routes.find((candidate) => address(candidate) === address(old));
    if (!route) {
      breaks.push(`The route ${name} (${old.method.toUpperCase()} ${old.path}) was removed or moved.`);
      continue;
    }
    if (old.isPublic && !route.isPublic) breaks.push(`${name} now needs a signed-in user.`);
    compareRole(name, old.role, route.role);
    if (old.isUpload !== route.isUpload)
      breaks.push(`${name} ${old.isUpload ? "no longer" : "now"} takes a file.`);
    if (old.isDownload && !route.isDownload) breaks.push(`${name} no longer answers with a file.`);
    if (!old.body && route.body && !mayBeLeftOut(route.body, after.schemas))
      breaks.push(`${name} now needs a JSON body.`);

    const newParams = pathParams(route, after.schemas);
    for (const [index, [param, schema]] of pathParams(old, before.schemas).entries()) {
      report(name, compareInput(schema, newParams[index]?.[1] ?? schema, `${name}.params.${param}`));
    }
    report(name, compareInput(old.query ?? noFields, route.query ?? noFields, `${name}.query`));
    report(name, compareInput(old.body ?? noFields, route.body ?? noFields, `${name}.body`));
    compareAnswer(name, "response", old.response, route.response);
  }

  for (const { name, role, payload, reply } of before.clientEvents) {
    const event = after.clientEvents.find((candidate) => candidate.name === name);
    if (!event) {
      breaks.push(`The event ${name}, which clients send, was removed.`);
      continue;
    }
    compareRole(name, role, event.role);
    report(name, compareInput(payload, event.payload, name));
    compareAnswer(name, "reply", reply, event.reply);
  }

  for (const { name, payload } of before.serverEvents) {
    const event = after.serverEvents.find((candidate) => candidate.name === name);
    if (event) report(name, compareOutput(payload, event.payload, name));
    else breaks.push(`The event ${name}, which the server sends, was removed.`);
  }

  report("every error", compareOutput(refTo("ErrorBody"), refTo("ErrorBody"), "ErrorBody"));
  return [
    ...breaks,
    ...[...usedBy].map(([problem, names]) => `${problem} This affects ${list([...names])}.`),
  ];
}

/** The names of a route and of its path's params never reach the wire, so they are free to change. */
const address = (route: RouteEntry): string => `${route.method} ${route.path.replace(/:\w+/g, ":")}`;

function pathParams(route: RouteEntry, named: NamedSchemas): [string, Schema][] {
  const { properties } = resolve(route.params ?? {}, named);
  return (route.path.match(/(?<=:)\w+/g) ?? []).map((name) => [name, properties?.[name] ?? {}]);
}

function list(names: string[]): string {
  const shown = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
  return new Intl.ListFormat("en-GB").format(shown);
}
