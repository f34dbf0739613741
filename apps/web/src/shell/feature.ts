import { hasRole, lowestRole, type Team, type TeamRole, type User } from "@repo/models";
import { defineValue, type ProviderComponent } from "@repo/provider";
import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { Section } from "../collections/sections.ts";

export type NavigationItem = {
  href: string;
  /** In English, marked with `msg`. The shell translates it. */
  label: string;
  icon: LucideIcon;
  /** The lowest role, in the current team, that sees this entry and may open its page and the pages under it. */
  role?: TeamRole;
  /** Laid over the icon's corner. */
  Badge?: ComponentType;
};

/** Someone with no team counts as the lowest role, so that a page for every member can offer to create one. */
export function mayOpen({ role }: NavigationItem, team: Team | undefined): boolean {
  return !role || hasRole(team?.role ?? lowestRole, role);
}

/** What a feature adds to the shell. Its pages are ordinary routes under `app/(app)`. */
export type Feature = {
  navigation: NavigationItem[];
  /** Mounted while someone is signed in, for state that outlives a page. */
  providers?: ProviderComponent[];
  /** For a collection with a `parent`: what the parent's panel shows of it. */
  sections?: Section[];
  /** Shown on each other person's card. */
  PersonAction?: ComponentType<{ user: User }>;
  /** What becomes of this feature's data when an account is deleted; shown in the confirmation. Mark it with `msg`. */
  accountDeletionNote?: string;
};

/** Lets one feature show what the others offer, without importing them. */
export const Features = defineValue<Feature[]>("Features");
