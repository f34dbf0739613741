import { z } from "zod";
import { hasRole } from "../team-roles.ts";
import { findQueryProblems } from "./check-query.ts";
import { findViewProblems } from "./check-view.ts";
import { asNew, hasDefault, withoutDefault } from "./fields.ts";
import { reservedFields } from "./reserved-fields.ts";
import type { Collection, CollectionFields } from "./types.ts";

type Declaration = Pick<
  Collection,
  | "name"
  | "singular"
  | "scope"
  | "scopeKey"
  | "roles"
  | "serverOnly"
  | "namedChanges"
  | "askOnConflict"
  | "relations"
  | "visibleTo"
  | "restricted"
  | "titleField"
  | "onDevice"
  | "query"
  | "hasQueryRoutes"
  | "hasHistory"
> & {
  fields: CollectionFields;
  serverFields: CollectionFields;
};

/** Throws if a collection could not keep its guarantee as it is declared. */
export function checkDeclaration(declaration: Declaration): void {
  const fields = { ...declaration.fields, ...declaration.serverFields };
  const [problem] = [
    ...findProblems(declaration),
    ...findRelationProblems(declaration),
    ...findViewProblems({ ...declaration, fields }),
    ...findQueryProblems({ ...declaration, fields }),
  ];
  if (problem) throw new Error(`Collection ${declaration.name} ${problem}`);
}

function* findProblems(declaration: Declaration): Generator<string> {
  const { name, singular, scopeKey, roles, serverOnly, fields, serverFields, namedChanges } = declaration;
  if (![name, singular].every((words) => /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(words))) {
    yield "needs a name in lower case, with dashes between its words, such as todo-items.";
  }
  if (Object.keys(fields).length === 0) yield "has no fields. Give it at least one.";

  const changes = Object.entries(namedChanges);
  const reserved = [...reservedFields, scopeKey];
  const parts = [fields, serverFields, ...changes.map(([, change]) => change.input ?? {})];
  for (const [key, field] of parts.flatMap((part) => Object.entries(part))) {
    if (reserved.includes(key)) yield `has a field "${key}", a name that every collection uses. Rename it.`;
    const wayOut = findWayOut(field);
    if (wayOut) yield `cannot store or queue its field "${key}". ${wayOut}.`;
  }

  for (const [key, field] of Object.entries(serverFields)) {
    if (Object.hasOwn(fields, key)) yield `has "${key}" in both fields and serverFields. Remove one.`;
    if (!hasDefault(asNew(field))) {
      yield `cannot show "${key}" before the server has answered. Give it .default(…) or .nullable().`;
    }
  }

  const taken = [
    "create",
    "update",
    "delete",
    "remove",
    "list",
    ...(declaration.hasHistory ? ["restore"] : []),
  ];
  for (const [key] of changes) {
    if (!/^[a-z][A-Za-z0-9]*$/.test(key) || taken.includes(key)) {
      yield `cannot have a named change "${key}". Use a verb of its own, such as vote or markPaid.`;
    }
  }

  const writes = (["create", "update", "delete"] as const).filter((write) => !serverOnly.includes(write));
  const writers = [
    ...writes.map((write) => roles[write]),
    ...changes.map(([, change]) => change.role ?? roles.update),
  ];
  const blind = writers.find((role) => !hasRole(role, roles.read));
  if (blind) yield `lets the role ${blind} change rows that it may not read. Change its roles.`;
}

function* findRelationProblems(declaration: Declaration): Generator<string> {
  const { name, scope, fields, serverFields, relations, askOnConflict } = declaration;
  const unknown = askOnConflict.find((key) => !Object.hasOwn(fields, key));
  if (unknown) yield `asks on conflict about "${unknown}", which is none of its fields.`;
  // A collection may have had such a field before changes could carry one. It then goes without.
  const sendsExpected = askOnConflict.length > 0 || Object.values(relations).some(({ isList }) => isList);
  if (sendsExpected && "expected" in { ...fields, ...serverFields })
    yield 'has a field "expected", a name that its changes need for conflicts. Rename it.';

  let parents = 0;
  for (const [key, relation] of Object.entries(relations)) {
    if (relation.type === "member" && scope === "user")
      yield `belongs to one user, so "${key}" has no team whose members it could name.`;
    if (relation.type !== "row") continue;
    if (relation.isList)
      yield `cannot name several rows in "${key}". Add a collection with a row for each pair.`;
    if (relation.collection && relation.collection.scope !== scope)
      yield `cannot name ${relation.target} in "${key}": the two have different scopes.`;
    if (relation.onDelete !== "cascade") continue;
    if (++parents > 1) yield `has a second parent, "${key}". Make it a ref(…).`;
    if (relation.target === name) yield `cannot be its own parent. Make "${key}" a ref("${name}").`;
  }
}

const unfit: Record<string, string> = {
  optional: "Use .nullable(), which may be left out too",
  default: "Put .default(…) last",
  prefault: "Use .default(…)",
  catch: "Only an enum may have .catch(…), straight after its options",
  pipe: "Use .overwrite(…), which keeps its type, in place of a transform",
  date: "Use Day or Time",
  bigint: "Use z.int(), or a string of digits",
};

function findWayOut(field: z.ZodType): string | undefined {
  if (hasDefault(field) && field.def.checks?.length) return unfit.default;
  const value = withoutDefault(field);
  const bare = value instanceof z.ZodNullable ? value.unwrap() : value;
  if (bare instanceof z.ZodCatch && bare.unwrap() instanceof z.ZodEnum) return undefined;
  return unfit[bare._zod.def.type];
}
