// Not the whole package, which would load the project's own models, finished or not.
import { TeamRole } from "@repo/models/team-roles";
import { UserError } from "../local/command.ts";
import type { Field } from "./request.ts";

/** Who sees what, from `--visible-to` and `--restrict`. */
export type View = {
  /** The fields that name who sees a row. Empty if everyone does. */
  visibleTo: string[];
  /** By field, the lowest role that may use it. */
  restricted: Record<string, TeamRole>;
};

export type ViewFlags = { "visible-to"?: string[]; restrict?: string[] };

/** A flag may be repeated, or have several values between commas. */
export const splitFlag = (values: string[] = []): string[] => [
  ...new Set(values.flatMap((value) => value.split(","))),
];

export function readView(flags: ViewFlags, scope: "team" | "user", fields: Field[]): View {
  const [visibleTo, restrictions] = [splitFlag(flags["visible-to"]), splitFlag(flags.restrict)];
  if (scope === "user" && visibleTo.length + restrictions.length > 0)
    throw new UserError(
      "Rows in the scope user are their owner's alone. Remove --visible-to and --restrict.",
    );

  for (const name of visibleTo) {
    if (fields.some((field) => field.name === name && field.type.startsWith("member"))) continue;
    throw new UserError(`--visible-to takes fields of the type member or members, and "${name}" is none.`);
  }

  const restricted: View["restricted"] = {};
  for (const restriction of restrictions) {
    const refuse = (problem: string): UserError => new UserError(`--restrict ${restriction} ${problem}`);
    const [, name, roleName] = /^(.*)=(.*)$/.exec(restriction) ?? [];
    const field = fields.find((field) => field.name === name);
    const role = TeamRole.safeParse(roleName).data;
    if (!role) throw refuse(`needs a field, = and one of the roles ${TeamRole.options.join(", ")}.`);
    if (!field) throw refuse("names none of the fields.");
    if (Object.hasOwn(restricted, field.name)) throw refuse("is the second role for that field. Remove one.");
    if (field.type === "parent") throw refuse("names the parent, which every reader of a row needs.");
    if (!field.isOptional && !["members", "files"].includes(field.type))
      throw refuse("lets some add a row without that field, so it must end in :optional.");
    restricted[field.name] = role;
  }
  return { visibleTo, restricted };
}
