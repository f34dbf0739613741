import { bareOf, type Collection, isNullable } from "@repo/models";
import type { Translate } from "@repo/models/language";
import type { ReactNode } from "react";
import { z } from "zod";
import { useT } from "../../language/use-t.tsx";
import { Combobox } from "../../ui/combobox.tsx";
import { BarSelect, barControlClass } from "../../ui/filter.tsx";
import { formatName } from "../../ui/format.ts";
import { type AnyCollectionStore, findCollectionStore } from "../define-collection-store.ts";
import { useMembers, useRowName } from "../names.tsx";
import { useRowChoices } from "../use-row-choices.ts";
import { midSentence } from "../words.ts";

/** `undefined` is any value, and `null` none. */
type Filter = { value: unknown; onChange(value: unknown): void };

type Labelled = Filter & { label: string; hasNone: boolean };

/** The control for one filter of a query, by its field's type. */
export function FieldFilter({
  collection,
  field: key,
  ...filter
}: Filter & { collection: Collection; field: string }): ReactNode {
  const t = useT();
  const [field, relation] = [collection.fields[key], collection.relations[key]];
  if (!field) return null;
  const props = { ...filter, label: t(collection.labels[key] ?? key), hasNone: isNullable(field) };
  const bare = bareOf(field);
  const target = relation?.type === "row" && findCollectionStore(relation.target);

  if (target) return <RowFilter {...props} store={target} />;
  if (relation?.type === "member") return <MemberFilter {...props} />;
  if (bare instanceof z.ZodBoolean)
    return (
      <ChoiceFilter
        {...props}
        choices={[
          [true, t("Yes")],
          [false, t("No")],
        ]}
      />
    );
  if (bare instanceof z.ZodISODate) return <DayFilter {...props} />;
  if (!(bare instanceof z.ZodEnum)) return null;
  return (
    <ChoiceFilter
      {...props}
      choices={bare.options.map((option) => [option, t(formatName(String(option)))])}
    />
  );
}

const filterBy = (t: Translate, label: string): string =>
  t("Filter by {field}", { field: midSentence(t, label) });

type Choice = [value: unknown, name: string];

function ChoiceFilter({
  label: field,
  hasNone,
  value,
  onChange,
  choices,
}: Labelled & { choices: Choice[] }): ReactNode {
  const t = useT();
  const all: Choice[] = [
    [undefined, t("{field}: all", { field })],
    ...choices.map(([one, name]): Choice => [one, t("{field}: {value}", { field, value: name })]),
  ];
  if (hasNone) all.push([null, t("{field}: none", { field })]);
  // An option may be called "null".
  const toText = (one: unknown): string => JSON.stringify(one) ?? "";
  return (
    <BarSelect
      label={filterBy(t, field)}
      value={toText(value)}
      options={all.map(([one, name]) => ({ value: toText(one), name }))}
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
  const t = useT();
  return (
    <input
      type="date"
      aria-label={filterBy(t, label)}
      title={label}
      value={typeof value === "string" ? value : ""}
      onChange={(event) => onChange(event.target.value || undefined)}
      className={`${barControlClass} pe-3`}
    />
  );
}

function RowFilter({ store, label, value, onChange }: Labelled & { store: AnyCollectionStore }): ReactNode {
  const t = useT();
  const id = typeof value === "string" ? value : undefined;
  const name = useRowName(store, id);
  return (
    <Combobox
      {...useRowChoices(store)}
      aria-label={filterBy(t, label)}
      placeholder={
        value === null ? t("{field}: none", { field: label }) : t("{field}: all", { field: label })
      }
      text={id ? t("{field}: {value}", { field: label, value: name }) : ""}
      chosenIds={id ? [id] : []}
      hasNone
      noneName={t("All")}
      onChoose={(chosen) => onChange(chosen || undefined)}
      className={`${barControlClass} placeholder:text-ink focus:placeholder:text-muted`}
    />
  );
}
