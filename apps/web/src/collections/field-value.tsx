import { bareOf, type Collection, idsIn, labelOf, NewCollectionFile } from "@repo/models";
import type { Translate } from "@repo/models/language";
import type { ReactNode } from "react";
import { z } from "zod";
import { useT } from "../language/use-t.tsx";
import { formatDate, formatName, formatNumber, formatTime } from "../ui/format.ts";
import { findCollectionStore, untyped } from "./define-collection-store.ts";
import { FileList } from "./files/file-list.tsx";
import type { FileValues } from "./files/use-shown-file.ts";
import { MemberNames, RowName, useMembers } from "./names.tsx";
import { enumerate } from "./words.ts";

type Props = { store: { collection: Collection }; field: string; value: unknown };

/**
 * Any field's value in the page's own words: as the store's `show` has it, or else by its type.
 *
 * @example <FieldValue store={OrdersStore} field="siteId" value={order.siteId} />
 */
export function FieldValue({ store, field, value }: Props): ReactNode {
  // `show` may format a date or a number, which follows the language.
  useT();
  const { collection, options } = untyped(store);
  const show = options.show?.[field];
  const relation = collection.relations[field];
  if (show && value !== null && value !== undefined) return show(value);
  if (!relation || idsIn(value).length === 0)
    return <PlainValue value={value} field={collection.fields[field]} />;

  // The field's schema has seen to its shape.
  if (relation.type === "file") return <FileList store={store} files={value as FileValues} />;
  if (relation.type === "member") return <MemberNames ids={idsIn(value)} />;
  const target = findCollectionStore(relation.target);
  return target ? <RowName store={target} id={String(value)} /> : <PlainValue value={value} />;
}

type Schema = z.core.$ZodType;

/** It goes by the value where there is no schema. A bare id may be a teammate's; otherwise it means nothing to anyone. */
export function PlainValue({ value, field }: { value: unknown; field?: Schema }): ReactNode {
  const t = useT();
  const { users } = useMembers();
  return describe(t, value, field, (id) => users.find((user) => user.id === id)?.name ?? t("Chosen"));
}

function describe(
  t: Translate,
  value: unknown,
  field: Schema | undefined,
  nameOf: (id: string) => string,
): string {
  const schema = field && bareOf(field);
  if (value === null || value === undefined || value === "") return t("None");
  if (typeof value === "boolean") return value ? t("Yes") : t("No");
  if (typeof value === "number") return formatNumber(value);
  if (Array.isArray(value)) {
    const item = schema instanceof z.ZodArray ? schema.element : undefined;
    return enumerate(value.map((one) => describe(t, one, item, nameOf))) || t("None");
  }
  if (typeof value !== "string") {
    const file = NewCollectionFile.safeParse(value).data;
    const parts = Object.entries(value).map(([key, part]) =>
      t("{field}: {value}", { field: t(labelOf(key)), value: describe(t, part, undefined, nameOf) }),
    );
    return file?.name ?? enumerate(parts);
  }
  if (schema instanceof z.ZodEnum) return t(formatName(value));
  if (schema instanceof z.ZodISODate) return formatDate(value);
  if (schema instanceof z.ZodISODateTime) return formatTime(value);
  // Someone may have typed one into a text.
  const isId = !(schema instanceof z.ZodString) && z.guid().safeParse(value).success;
  return isId ? nameOf(value) : value;
}
