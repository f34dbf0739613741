import { hasRole, TeamRole } from "../team-roles.ts";
import { isHeldWithParent, isPartlyOnDevice } from "./device.ts";
import { hash } from "./fingerprint.ts";
import type { Collection } from "./types.ts";

// A view is the rows and fields of a collection that one member may read.

/** What a declaration says about who gets which rows. */
export type ViewRules = Pick<Collection, "roles" | "parent" | "visibleTo" | "restricted" | "onDevice">;

/** Whether its parent can hide a row from someone who may read this collection. */
export function isHiddenByParent({ roles, parent }: ViewRules): boolean {
  if (!parent) return false;
  return hidesRows(parent.collection) || !hasRole(roles.read, parent.collection.roles.read);
}

/** Whether some who may read the collection may not read all of its rows. */
export const hidesRows = (rules: ViewRules): boolean =>
  rules.visibleTo !== undefined || isHiddenByParent(rules);

/** The fields whose values decide who sees or holds a row, and so its children. */
export function decidingFieldsOf(rules: ViewRules): string[] {
  const own = (rules.visibleTo ?? []).flatMap(({ namedIn = [], where = {} }) =>
    Object.keys(where).concat(namedIn),
  );
  const above =
    rules.parent && (isHiddenByParent(rules) || isHeldWithParent(rules)) ? [rules.parent.key] : [];
  return [...new Set([...own, ...Object.keys(rules.onDevice ?? {}), ...above])];
}

/** @example const showsCost = mayUseField(orders, "costCents", team.role); */
export function mayUseField(
  { restricted }: Pick<ViewRules, "restricted">,
  key: string,
  role: TeamRole | undefined,
): boolean {
  const needed = Object.hasOwn(restricted, key) ? restricted[key] : undefined;
  return needed === undefined || hasRole(role, needed);
}

/** A row without the fields that this role may not read. It is copied only if there are any. */
export function withoutRestricted<Row extends object>(
  rules: Pick<ViewRules, "restricted">,
  row: Row,
  role: TeamRole | undefined,
): Row {
  const hidden = Object.keys(rules.restricted).filter((key) => !mayUseField(rules, key, role));
  if (hidden.length === 0) return row;
  const copy = { ...row };
  // A table's search columns, whose keys start with `$`, may spell them too.
  const searchKeys = Object.keys(row).filter((key) => key.startsWith("$"));
  for (const key of [...hidden, ...searchKeys]) Reflect.deleteProperty(copy, key);
  return copy;
}

function rolesDecidingRows(rules: ViewRules): TeamRole[] {
  const own = (rules.visibleTo ?? []).flatMap(({ role }) => role ?? []);
  const above = isHiddenByParent(rules) && rules.parent?.collection;
  return above ? [...own, above.roles.read, ...rolesDecidingRows(above)] : own;
}

/** All that is declared about who gets what. Empty if every reader holds everything. */
function describeView(rules: ViewRules): string {
  if (!hidesRows(rules) && !isPartlyOnDevice(rules) && Object.keys(rules.restricted).length === 0) return "";
  const { visibleTo, restricted, onDevice, parent } = rules;
  const above = parent && [parent.key, parent.collection.roles.read, describeView(parent.collection)];
  return JSON.stringify([TeamRole.options, visibleTo, restricted, onDevice, above]);
}

/** It changes with the rules, and with how many of the roles that they name this one reaches. */
export function viewTagOf(rules: ViewRules, role: TeamRole): string {
  const described = describeView(rules);
  const named = [...rolesDecidingRows(rules), ...Object.values(rules.restricted)];
  const level = named.filter((needed) => hasRole(role, needed)).length;
  return described && `${hash(described)}x${level}_`;
}

/** The view's tag, with which an epoch starts. */
export const viewTagIn = (epoch: string): string => epoch.slice(0, epoch.indexOf("_") + 1);
