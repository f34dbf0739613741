import { hasRole, TeamRole } from "../team-roles.ts";
import { hash } from "./fingerprint.ts";
import type { Collection } from "./types.ts";

// A view is the rows and fields of a collection that one member may read.

/** What a declaration says about who may read it. */
export type ViewRules = Pick<Collection, "roles" | "parent" | "visibleTo" | "restricted">;

/** Whether its parent can hide a row from someone who may read this collection. */
export function isHiddenByParent({ roles, parent }: ViewRules): boolean {
  if (!parent) return false;
  return hidesRows(parent.collection) || !hasRole(roles.read, parent.collection.roles.read);
}

/** Whether some who may read the collection may not read all of its rows. */
export const hidesRows = (rules: ViewRules): boolean =>
  rules.visibleTo !== undefined || isHiddenByParent(rules);

/** The fields whose values decide who sees a row, and so who sees its children. */
export function decidingFieldsOf(rules: ViewRules): string[] {
  const own = (rules.visibleTo ?? []).flatMap(({ namedIn = [], where = {} }) =>
    Object.keys(where).concat(namedIn),
  );
  return [...new Set(own.concat(rules.parent && isHiddenByParent(rules) ? rules.parent.key : []))];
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
  for (const key of hidden) Reflect.deleteProperty(copy, key);
  return copy;
}

function rolesDecidingRows(rules: ViewRules): TeamRole[] {
  const own = (rules.visibleTo ?? []).flatMap(({ role }) => role ?? []);
  const above = isHiddenByParent(rules) && rules.parent?.collection;
  return above ? [...own, above.roles.read, ...rolesDecidingRows(above)] : own;
}

/** All that is declared about who reads what. Empty if every reader sees everything. */
function describeView(rules: ViewRules): string {
  if (!hidesRows(rules) && Object.keys(rules.restricted).length === 0) return "";
  const { visibleTo, restricted, parent } = rules;
  const above = parent && [parent.key, parent.collection.roles.read, describeView(parent.collection)];
  return JSON.stringify([TeamRole.options, visibleTo, restricted, above]);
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
