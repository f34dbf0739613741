import type { Collection } from "@repo/models";
import { useEffect, useMemo } from "react";
import { CollectionsStore } from "./collections-store.ts";
import { findCollectionStore } from "./define-collection-store.ts";
import { type Section, Sections, sectionsOf } from "./sections.ts";
import { Surroundings } from "./surroundings.ts";

/**
 * Loads what a row's panel and form will need: its children, the rows and people that the pickers offer, and their
 * code. By the time that someone opens one, the connection may be gone.
 */
export function useReadyForOffline(collection: Collection): void {
  const { open } = CollectionsStore.useRead();
  const { teams, members } = Surroundings.useRead();
  const teamId = teams.useSelect(({ current }) => current?.id);
  const sections = Sections.useWatch();
  const below = useMemo(() => sectionsBelow(sections, collection), [sections, collection]);
  const family = useMemo(
    () => [collection, ...below.map(({ store }) => store.collection)],
    [collection, below],
  );

  // Reading a store starts it. The teams have started already, so they stand for reading none.
  (relationsOf(family).some(({ type }) => type === "member") ? members : teams).useRead();

  useEffect(() => {
    const forms = family.map(({ name }) => findCollectionStore(name)?.options.loadDialog?.());
    void Promise.allSettled([...forms, ...below.map(({ load }) => load())]);
  }, [family, below]);

  useEffect(() => {
    if (collection.scope === "team" && !teamId) return;
    const targets = relationsOf(family).flatMap(
      (relation) => (relation.type === "row" && findCollectionStore(relation.target)?.collection) || [],
    );
    const held = [...family, ...targets].map((one) => open(one, { teamId: teamId ?? "" }));
    return () => {
      for (const { close } of held) close();
    };
  }, [collection, family, open, teamId]);
}

const relationsOf = (collections: Collection[]): Collection["relations"][string][] =>
  collections.flatMap(({ relations }) => Object.values(relations));

const sectionsBelow = (sections: Section[], collection: Collection): Section[] =>
  sectionsOf(sections, collection).flatMap((section) => [
    section,
    ...sectionsBelow(sections, section.store.collection),
  ]);
