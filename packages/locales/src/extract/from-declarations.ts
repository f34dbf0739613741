import type { Collection } from "@repo/models";
import { formatName } from "@repo/models/format-name";
import { labelOf } from "@repo/models/labels";
import { aRole, roleName, TeamRole, teamRoles } from "@repo/models/team-roles";
import { z } from "zod";

// Words that pages and errors take from a declaration, and that therefore stand in no `t("…")`.

export function wordsOfRoles(): string[] {
  return TeamRole.options.flatMap((role) => [...Object.values(teamRoles[role]), roleName(role), aRole(role)]);
}

export function isCollection(value: unknown): value is Collection {
  return value instanceof Object && "contract" in value && "singular" in value && "labels" in value;
}

function optionsOf(field: z.core.$ZodType): string[] {
  if (field instanceof z.ZodEnum) return field.options.map(String);
  return "unwrap" in field && typeof field.unwrap === "function" ? optionsOf(field.unwrap()) : [];
}

export function wordsOfCollection({ name, singular, labels, fields, namedChanges }: Collection): string[] {
  const inputs = Object.values(namedChanges).flatMap(({ input = {} }) => Object.entries(input));
  const options = [...Object.entries(fields), ...inputs].flatMap(([, field]) => optionsOf(field));
  return [
    ...[singular, name].map((noun) => noun.replaceAll("-", " ")),
    ...Object.values(labels),
    ...inputs.map(([key]) => labelOf(key)),
    ...[...Object.keys(namedChanges), ...options].map(formatName),
  ];
}
