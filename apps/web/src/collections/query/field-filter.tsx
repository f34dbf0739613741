import { bareOf, type Collection, isNullable } from "@repo/models";
import type { ReactNode } from "react";
import { z } from "zod";
import { Combobox } from "../../ui/combobox.tsx";
import { BarSelect, barControlClass } from "../../ui/filter.tsx";
import { formatName } from "../../ui/format.ts";
import { type AnyCollectionStore, findCollectionStore } from "../define-collection-store.ts";
import { useMembers, useRowName } from "../names.tsx";
import { useRowChoices } from "../use-row-choices.ts";

/** `undefined` is any value, and `null` none. */
type Filter = { value: unknown; onChange(value: unknown): void };

type Labelled = Filter & { label: string; hasNone: boolean };

/** The control for one filter of a query, by its field's type. */
export function FieldFilter({
  collection,
  field: key,
  ...filter
}: Filter & { collection: Collection; field: string }): ReactNode {
  const [field, relation] = [collection.fields[key], collection.relations[key]];
  if (!field) return null;
  const props = { ...filter, label: collection.labels[key] ?? key, hasNone: isNullable(field) };
  const bare = bareOf(field);
  const target = relation?.type === "row" && findCollectionStore(relation.target);

  if (target) return <RowFilter {...props} store={target} />;
  if (relation?.type === "member") return <MemberFilter {...props} />;
  if (bare instanceof z.ZodBoolean)
    return (
      <ChoiceFilter
        {...props}
        choices={[
          [true, "Yes"],
          [false, "No"],
        ]}
      />
    );
  if (bare instanceof z.ZodISODate) return <DayFilter {...props} />;
  if (!(bare instanceof z.ZodEnum)) return null;
  return (
    <ChoiceFilter {...props} choices={bare.options.map((option) => [option, formatName(String(option))])} />
  );
}

type Choice = [value: unknown, name: string];

function ChoiceFilter({
  label,
  hasNone,
  value,
  onChange,
  choices,
}: Labelled & { choices: Choice[] }): ReactNode {
  const all: Choice[] = [[undefined, "all"], ...choices];
  if (hasNone) all.push([null, "none"]);
  // An option may be called "null".
  const toText = (one: unknown): string => JSON.stringify(one) ?? "";
  return (
    <BarSelect
      label={`Filter by ${label.toLowerCase()}`}
      value={toText(value)}
      options={all.map(([one, name]) => ({ value: toText(one), name: `${label}: ${name}` }))}
      onChange={(text) => onChange(text ? JSON.parse(text) : undefined)}
    />
  );
}

function MemberFilter(props: Labelled): ReactNode {
  const { users, nameOf } = useMembers();
  const ids = new Set(users.map(({ id }) => id).concat(typeof props.value === "string" ? props.value : []));
  return <ChoiceFilter {...props} choices={[...ids].map((id) => [id, nameOf(id)])} />;
}

function DayFilter({ label, value, onChange }: Labelled): ReactNode {
  return (
    <input
      type="date"
      aria-label={`Filter by ${label.toLowerCase()}`}
      title={label}
      value={typeof value === "string" ? value : ""}
      onChange={(event) => onChange(event.target.value || undefined)}
      className={`${barControlClass} pe-3`}
    />
  );
}

function RowFilter({ store, label, value, onChange }: Labelled & { store: AnyCollectionStore }): ReactNode {
  const id = typeof value === "string" ? value : undefined;
  const name = useRowName(store, id);
  return (
    <Combobox
      {...useRowChoices(store)}
      aria-label={`Filter by ${label.toLowerCase()}`}
      placeholder={`${label}: ${value === null ? "none" : "all"}`}
      text={id ? `${label}: ${name}` : ""}
      chosenIds={id ? [id] : []}
      hasNone
      noneName="All"
      onChoose={(chosen) => onChange(chosen || undefined)}
      className={`${barControlClass} placeholder:text-ink focus:placeholder:text-muted`}
    />
  );
}
