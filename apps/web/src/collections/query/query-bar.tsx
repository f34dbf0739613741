import { bareOf, type Collection, isTextField, limits, type QueryInput, type QueryOf } from "@repo/models";
import type { Translate } from "@repo/models/language";
import { clsx } from "clsx";
import { SlidersHorizontal } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { z } from "zod";
import { useT } from "../../language/use-t.tsx";
import { Button } from "../../ui/button.tsx";
import { SearchField } from "../../ui/field.tsx";
import { BarSelect, type Option } from "../../ui/filter.tsx";
import { untyped } from "../define-collection-store.ts";
import { manyOf } from "../row-title.ts";
import { FieldFilter } from "./field-filter.tsx";

type Props<C extends Collection, Input> = {
  store: { collection: C };
  query: Input;
  onChange(changes: Input): void;
  /** Default: all that are declared. */
  filters?: readonly (keyof Input & string)[];
  /** What the search box calls the rows, translated. Default: the collection's name. */
  noun?: string;
};

/** A search box, filters and a sort, as far as the collection declares them and my role may use them. */
export function QueryBar<C extends Collection>(props: Props<C, QueryOf<C>>): ReactNode;
export function QueryBar({ store, query, onChange, ...props }: Props<Collection, QueryInput>): ReactNode {
  const t = useT();
  const { collection, useSelect } = untyped(store);
  const canUse = useSelect((state) => state.canUse);
  const { filters = collection.query.filter, noun = t(manyOf(collection)) } = props;
  const isFiltered = Object.keys(query).some((key) => key !== "q");
  const [isOpen, setIsOpen] = useState(false);

  return (
    <search className="flex flex-wrap gap-2">
      {collection.query.search.some(canUse) && (
        <SearchBox
          label={t("Search {nouns}", { nouns: noun })}
          text={query.q ?? ""}
          onChange={(q) => onChange({ q: q || undefined })}
        />
      )}
      {/* On a phone, the controls would leave little room for the rows. */}
      <Button
        variant={isFiltered ? "primary" : "secondary"}
        icon={SlidersHorizontal}
        aria-expanded={isOpen}
        className="sm:hidden"
        onClick={() => setIsOpen(!isOpen)}
      >
        {t("Filters")}
      </Button>
      <div
        className={clsx(
          "flex basis-full flex-wrap gap-2 *:min-w-0 *:flex-[1_9.5rem]",
          !isOpen && "max-sm:hidden",
        )}
      >
        {filters.filter(canUse).map((key) => (
          <FieldFilter
            key={key}
            collection={collection}
            field={key}
            value={query[key]}
            onChange={(value) => onChange({ [key]: value })}
          />
        ))}
        <BarSelect
          label={t("Sort")}
          value={query.sort ?? "-createdAt"}
          options={collection.query.sort.filter(canUse).flatMap((key) => sortOptions(t, collection, key))}
          onChange={(sort) => onChange({ sort: sort === "-createdAt" ? undefined : sort })}
        />
      </div>
    </search>
  );
}

function sortOptions(t: Translate, { fields, labels }: Collection, key: string): Option[] {
  const both = (rising: string, falling: string): Option[] => [
    { value: key, name: rising },
    { value: `-${key}`, name: falling },
  ];
  const field = fields[key];
  const label = t(labels[key] ?? key);
  if (key === "createdAt") return both(t("Oldest first"), t("Newest first")).reverse();
  if (!field) return both(t("Changed longest ago"), t("Changed most recently")).reverse();
  if (isTextField(field)) return both(t("{label}, A to Z", { label }), t("{label}, Z to A", { label }));
  return bareOf(field) instanceof z.ZodNumber
    ? both(t("{label}, lowest first", { label }), t("{label}, highest first", { label }))
    : both(t("{label}, earliest first", { label }), t("{label}, latest first", { label }));
}

const typingPauseMs = 200;

/** It reports a text once the typing pauses, and shows one that was changed elsewhere, as by Back. */
function SearchBox({
  label,
  text,
  onChange,
}: {
  label: string;
  text: string;
  onChange(text: string): void;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  const report = useEffectEvent((latest: string) => {
    onChange(latest);
    setTyped(undefined);
  });
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => report(typed), typingPauseMs);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <SearchField
      label={label}
      value={typed ?? text}
      maxLength={limits.searchQuery}
      onSearch={setTyped}
      className="min-w-0 flex-1"
    />
  );
}
