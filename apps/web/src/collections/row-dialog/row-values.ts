import type { Upload } from "@repo/client/collections";
import { type Collection, type FieldValues, idsIn, NewCollectionFile } from "@repo/models";
import { z } from "zod";

/** With their defaults, which `New` leaves to the server for a restricted field. */
const newFieldsOf = ({ New, ServerNew }: Collection): [string, z.core.$ZodType][] =>
  Object.entries(ServerNew.shape).filter(([key]) => key in New.shape);

/** A new row's fields, as far as they have controls. The store checks the whole row when it is saved. */
export const schemaOf =
  (collection: Collection) =>
  (names: string[]): z.ZodType<FieldValues> =>
    z.object(
      Object.fromEntries(
        newFieldsOf(collection).filter(([key]) => names.some((name) => `${name}.`.startsWith(`${key}.`))),
      ),
    );

export const defaultsOf = (collection: Collection): FieldValues =>
  Object.fromEntries(
    newFieldsOf(collection).map(([key, field]) => [key, z.safeParse(field, undefined).data]),
  );

function mapFiles(
  { relations }: Collection,
  values: FieldValues,
  change: (id: string, key: string) => unknown[],
): FieldValues {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => {
      if (relations[key]?.type !== "file") return [key, value];
      const files = idsIn(value).flatMap((id) => change(id, key));
      return [key, Array.isArray(value) ? files : (files[0] ?? null)];
    }),
  );
}

/** A form holds only ids, and the server needs to be told about a file that it does not have yet. */
export const describeFiles = (collection: Collection, values: FieldValues, uploads: Upload[]): FieldValues =>
  mapFiles(collection, values, (id) => [
    NewCollectionFile.safeParse(uploads.find((upload) => upload.id === id)).data ?? id,
  ]);

/** A deleted row with the user's edits. Its files went with it, so only those that they have just picked stay. */
export const restore = (collection: Collection, row: FieldValues, values: FieldValues): FieldValues =>
  mapFiles(collection, { ...row, ...values }, (id, key) => (idsIn(row[key]).includes(id) ? [] : [id]));
