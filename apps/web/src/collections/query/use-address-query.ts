import { type Collection, type QueryInput, type QueryOf, urlCodecOf } from "@repo/models";
import { useSearchParams } from "next/navigation";
import { useEffect, useMemo, useState } from "react";
import { replaceParam } from "../../ui/use-back-closes.ts";
import { untyped } from "../define-collection-store.ts";

type State<Input> = [query: Input, change: (changes: Input) => void];

/**
 * A query that is kept in the address, as in `/orders?status=done&q=roof`, so that it survives a reload and can be
 * linked to. What it does not take, or my role may not use, is left out. Change a part to `undefined` to remove it.
 */
export function useAddressQuery<C extends Collection>(store: { collection: C }): State<QueryOf<C>>;
export function useAddressQuery(store: { collection: Collection }): State<QueryInput> {
  const { collection, useSelect } = untyped(store);
  const canUse = useSelect((state) => state.canUse);
  const linked = useSearchParams().toString();
  const [search, setSearch] = useState(linked);
  const { fields } = useMemo(
    () => urlCodecOf({ method: "get", path: "/", summary: "", query: collection.Query }),
    [collection],
  );

  // The router hears late of a change that was made here, so the address itself decides.
  useEffect(() => setSearch(location.search), [linked]);

  const query = useMemo(() => {
    const given = [...new URLSearchParams(search)].flatMap(([key, text]) => {
      const field = fields.get(key);
      const value = field?.read([text]).value;
      const isAllowed = canUse(key === "sort" ? text.replace(/^-/, "") : key);
      return value !== "" && isAllowed && field?.accepts(value) ? [[key, value]] : [];
    });
    return Object.fromEntries(given);
  }, [search, fields, canUse]);

  function change(changes: QueryInput): void {
    for (const [key, value] of Object.entries(changes))
      replaceParam(key, fields.get(key)?.write(value)?.[0] ?? null);
    setSearch(location.search);
  }
  return [query, change];
}
