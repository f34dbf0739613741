import { type Collection, type FieldValues, hidesRows, idsIn, isApiKey, type User } from "@repo/models";
import type { Translate } from "@repo/models/language";
import { type ReactNode, useMemo } from "react";
import { useT } from "../language/use-t.tsx";
import { findCollectionStore, untyped } from "./define-collection-store.ts";
import { oneOf, titleOf } from "./row-title.ts";
import { Surroundings } from "./surroundings.ts";
import { enumerate } from "./words.ts";

type Id = string | null | undefined;

/** Empty without an id. */
export function useRowName(store: { collection: Collection }, id: Id): string {
  const t = useT();
  const { collection, useFind, useSelect } = untyped(store);
  const row = useFind(id);
  const status = useSelect(({ statusOf }) => id && statusOf("id", id));
  if (!status) return "";
  if (row) return titleOf(t, collection, row);
  if (status !== "ready") return notLoaded(t, status);
  const noun = t(oneOf(collection));
  return hidesRows(collection) ? t("Hidden or deleted {noun}", { noun }) : t("Deleted {noun}", { noun });
}

/** A row's title. One with no text of its own, such as an order's link to a part, goes by the row that it names. */
export function useRowTitle(store: { collection: Collection }, row: FieldValues | undefined): string {
  const t = useT();
  const { titleField, relations } = store.collection;
  const [named] = Object.entries(titleField ? {} : relations).flatMap(([key, relation]) => {
    const target =
      relation.type === "row" && relation.onDelete === "refuse" && findCollectionStore(relation.target);
    return target ? { target, id: idsIn(row?.[key])[0] } : [];
  });
  return useRowName(named?.target ?? store, named?.id) || (row ? titleOf(t, store.collection, row) : "");
}

const notLoaded = (t: Translate, status: string): string =>
  status === "failed" ? t("Not loaded") : t("Loading…");

/** The people of the current team, and the name for any id that a `member` field may hold. */
export function useMembers(): { users: User[]; isLoaded: boolean; nameOf(id: string): string } {
  const t = useT();
  const { items, status } = Surroundings.useRead().members.useSelect(({ items, status }) => ({
    items,
    status,
  }));
  return useMemo(
    () => ({
      users: items.map(({ user }) => user),
      isLoaded: status === "ready",
      nameOf: (id) =>
        items.find(({ userId }) => userId === id)?.user.name ??
        (isApiKey(id) ? t("An API key") : status === "ready" ? t("Former member") : notLoaded(t, status)),
    }),
    [items, status, t],
  );
}

/** The title of the row that a `ref` or `parent` field names. */
export function RowName({ store, id }: { store: { collection: Collection }; id: Id }): ReactNode {
  return useRowName(store, id);
}

export function MemberName({ id }: { id: Id }): ReactNode {
  return <MemberNames ids={id ? [id] : []} />;
}

export function MemberNames({ ids }: { ids: readonly string[] }): ReactNode {
  return enumerate(ids.map(useMembers().nameOf));
}
