import { type Collection, type FieldValues, hidesRows } from "@repo/models";
import { msg, type Phrase } from "@repo/models/language";
import pg from "pg";
import { AppError, invalidField } from "../core/app-error.ts";
import { referenceKeyOf } from "../db/collection-references.ts";
import { findReferrer, rootCause } from "../db/errors.ts";
import type { WriteType } from "./statements.ts";

/** The name of a collection or a table, as a value in a sentence. */
function words(name: string): Phrase {
  return (t) => t(name.replace(/[-_]/g, " "));
}

/** The same for a row that is hidden. */
export function noSuchRow(collection: Collection, type?: WriteType): AppError {
  const mayBeHidden = hidesRows(collection);
  const item = words(collection.singular);
  const message = mayBeHidden
    ? msg("There is no such {item}. Someone may have deleted it, or it is no longer shared with you.", {
        item,
      })
    : msg("There is no such {item}. Someone may have deleted it.", { item });
  // For a missing row, clients offer to add it again. That would double one that was only reassigned.
  const missing = mayBeHidden && type === "update" ? undefined : "row";
  return new AppError("NOT_FOUND", message, { missing });
}

export function restrictedField({ labels }: Collection, key: string): AppError {
  const field: Phrase = (t) => t(labels[key] ?? key);
  return new AppError("FORBIDDEN", msg('Your role does not let you see or change "{field}".', { field }), {
    fields: { [key]: [msg("Your role does not let you see or change this")] },
  });
}

/** The same for a row that is missing, hidden or another team's. */
export function noSuchTarget({ labels }: Collection, key: string): AppError {
  const item: Phrase = (t) => t(labels[key] ?? key).toLocaleLowerCase(t.locale);
  return invalidField(key, msg("There is no such {item}. Someone may have deleted it", { item }));
}

/** `row` is as its reader may see it. */
export function inConflict({ singular }: Collection, row: FieldValues, keys: string[]): AppError {
  const message = msg("Someone else has changed this {item} meanwhile.", { item: words(singular) });
  return new AppError("CONFLICT", message, {
    fields: Object.fromEntries(keys.map((key) => [key, [msg("Someone else has changed this meanwhile")]])),
    conflict: Object.fromEntries(keys.map((key) => [key, row[key]])),
  });
}

/** The same whichever scope has the id. */
export const idTaken = (): AppError => invalidField("id", "That id is taken. Use a new one", "CONFLICT");

export const mutationIdTaken = (): AppError =>
  invalidField("mutationId", "That id was used for another kind of change. Use a new one", "CONFLICT");

export const full = ({ name, singular, maxRows }: Collection): AppError =>
  new AppError(
    "CONFLICT",
    msg("There can be at most {max, plural, one {# {item}} other {# {items}}}. Delete some first.", {
      max: maxRows,
      item: words(singular),
      items: words(name),
    }),
  );

/** The server's own write may be part of a request for something else, whose caller never named this row or its fields. */
export function nameCollection({ singular }: Collection, error: unknown): unknown {
  if (!(error instanceof AppError)) return error;
  const { code, phrase, details, fieldPhrases } = error;
  if (details.missing) return new AppError(code, phrase);
  if (code !== "VALIDATION_FAILED") return error;
  const message: Phrase = (t) =>
    `${t("The {item} could not be saved.", { item: words(singular) })} ${t(phrase)}`;
  return new AppError(code, message, { ...details, fields: fieldPhrases });
}

/** A table's own constraints refuse for good. As `INTERNAL`, the change would be tried again. */
export function explainConstraint(collection: Collection, type: WriteType, error: unknown): unknown {
  const cause = rootCause(error);
  if (!(cause instanceof pg.DatabaseError)) return error;
  const { code, table = "", constraint } = cause;
  const item = words(collection.singular);

  if (code === "23505" || code === "23P01")
    return new AppError("CONFLICT", msg("Another {item} has that already.", { item }));
  if (code === "23514")
    return new AppError("VALIDATION_FAILED", msg("No {item} can have those values.", { item }));
  if (findReferrer(error) || (code === "23503" && type === "delete")) {
    const message = msg(
      "Something still refers to this {item}, in {otherItems}. Change or delete that first.",
      { item, otherItems: words(table) },
    );
    return new AppError("CONFLICT", message);
  }
  const reference = Object.keys(collection.relations).find((key) => referenceKeyOf(key) === constraint);
  if (reference) return noSuchTarget(collection, reference);
  if (code === "23503")
    return new AppError("NOT_FOUND", msg("Something that this {item} refers to no longer exists.", { item }));
  return error;
}
