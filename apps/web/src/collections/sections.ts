import type { Collection } from "@repo/models";
import { defineValue } from "@repo/provider";
import type { ComponentType } from "react";

export type SectionProps = { parentId: string };

/** A child collection's part of its parent's panel. */
export type Section = {
  store: { collection: Collection };
  /** Imports its component. A feature is in every page's bundle, and this keeps the section out of it. */
  load(): Promise<ComponentType<SectionProps>>;
};

/** Those of all features, so that a parent shows its children without importing them. */
export const Sections = defineValue<Section[]>("Sections");

export const sectionsOf = (sections: Section[], { name }: Collection): Section[] =>
  sections.filter(({ store }) => store.collection.parent?.collection.name === name);
