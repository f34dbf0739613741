import { type Collection, type QueryInput, type QueryOf, urlCodecOf } from "@repo/models";
import { useSearchParams } from "next/navigation";
import { useEffect, useMemo, useState } from "react";
import { replaceParam } from "../../ui/use-back-closes.ts";
import { untyped } from "../define-collection-store.ts";

type State<Input> = [query: Input, change: (changes: Input) => void];

/**
 * A query that is kept in the address, as in `/orders?status=done&q=roof`, so that it survives a reload and can be
 * linked to. What it does not take, or my role may not use, is left out. Change a part to `undefined` to remove it.
 *
 * @example const [query, changeQuery] = useAddressQuery(OrdersStore, { status: "open" }); // Until the user changes it.
 */
export function useAddressQuery<C extends Collection>(
  store: { collection: C },
  defaults?: QueryOf<C>,
): State<QueryOf<C>>;
export function useAddressQuery(
  store: { collection: Collection },
  defaults: QueryInput = {},
): State<QueryInput> {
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

  const [initial] = useState(defaults);
  const query = useMemo(() => {
    const params = new URLSearchParams(search);
    const unchanged = Object.entries(initial).filter(([key]) => !params.has(key) && canUse(key));
    const given = [...params].flatMap(([key, text]) => {
      const field = fields.get(key);
      const value = field?.read([text]).value;
      const isAllowed = canUse(key === "sort" ? text.replace(/^-/, "") : key);
      return value !== "" && isAllowed && field?.accepts(value) ? [[key, value]] : [];
    });
    return Object.fromEntries([...unchanged, ...given]);
  }, [search, initial, fields, canUse]);

  function change(changes: QueryInput): void {
    for (const [key, value] of Object.entries(changes)) {
      // No filter or sort takes a star, so it only displaces the default.
      const none = key in initial ? (key === "q" ? "" : "*") : null;
      replaceParam(key, fields.get(key)?.write(value)?.[0] ?? none);
    }
    setSearch(location.search);
  }
  return [query, change];
}
