import { z } from "zod";
import { TeamRole } from "../team-roles.ts";
import { asChange, asNew, bareOf, hasDefault } from "./fields.ts";
import type { Collection, CollectionFields, CollectionVisibility, CollectionWhere } from "./types.ts";

type Declaration = Pick<
  Collection,
  "scope" | "relations" | "visibleTo" | "restricted" | "fields" | "titleField"
>;

/** A rule that is misspelt must not show a row to everyone, so these hold for JavaScript's callers too. */
export function* findViewProblems(declaration: Declaration): Generator<string> {
  const { scope, fields, relations, visibleTo, restricted, titleField } = declaration;
  if (scope === "user" && (visibleTo || Object.keys(restricted).length > 0))
    yield "belongs to one user, so it has nobody to hide anything from. Remove visibleTo and restricted.";
  if (visibleTo?.length === 0) yield "is visible to nobody. Add a condition to visibleTo, or remove it.";
  for (const condition of visibleTo ?? []) yield* findConditionProblems(declaration, condition);

  for (const [key, role] of Object.entries(restricted)) {
    const [field, relation] = [fields[key], relations[key]];
    if (!TeamRole.safeParse(role).success) yield `restricts "${key}" to ${role}, which is no role.`;
    if (!field) yield `restricts "${key}", which is none of its fields.`;
    else if (!hasDefault(asNew(field)))
      yield `restricts "${key}", so some can add a row without it. Give it .default(…) or .nullable().`;
    if (key === titleField || (relation?.type === "row" && relation.onDelete === "cascade"))
      yield `cannot restrict "${key}": every reader needs a row's title and its parent.`;
  }
}

function* findConditionProblems(
  { fields, relations }: Declaration,
  condition: CollectionVisibility,
): Generator<string> {
  const { role, namedIn, where = {}, ...unknown } = condition;
  const isEmpty = !role && !namedIn && Object.keys(where).length === 0;
  if (isEmpty || Object.keys(unknown).length > 0 || Object.values(condition).some((part) => !part))
    yield "has a condition in visibleTo that it cannot read. Each takes role, namedIn or where.";
  if (role && !TeamRole.safeParse(role).success) yield `is visible to ${role}, which is no role.`;
  if (namedIn && relations[namedIn]?.type !== "member")
    yield `is visible to those named in "${namedIn}", which is no member() or members() field.`;

  yield* findWhereProblems(fields, where, "is visible");
}

/** `is` starts each sentence. */
export function* findWhereProblems(
  fields: CollectionFields,
  where: CollectionWhere,
  is: string,
): Generator<string> {
  for (const [key, values] of Object.entries(where)) {
    const field = fields[key];
    const bare = field && bareOf(field);
    if (!field || !(bare instanceof z.ZodEnum || bare instanceof z.ZodBoolean))
      yield `${is} by "${key}", which is no enum or boolean field.`;
    else if (
      !z
        .array(z.nonoptional(asChange(field)))
        .min(1)
        .safeParse(values).success
    )
      yield `${is} by "${key}", and needs a list of that field's values for it.`;
  }
}
