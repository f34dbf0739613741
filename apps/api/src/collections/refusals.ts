import { type Collection, type FieldValues, hidesRows } from "@repo/models";
import pg from "pg";
import { AppError, invalidField } from "../core/app-error.ts";
import { referenceKeyOf } from "../db/collection-references.ts";
import { findReferrer, rootCause } from "../db/errors.ts";
import type { WriteType } from "./statements.ts";

const words = (name: string): string => name.replaceAll("-", " ");

/** The same for a row that is hidden. */
export function noSuchRow(collection: Collection, type?: WriteType): AppError {
  const mayBeHidden = hidesRows(collection);
  const reason = `Someone may have deleted it${mayBeHidden ? ", or it is no longer shared with you" : ""}`;
  // For a missing row, clients offer to add it again. That would double one that was only reassigned.
  const missing = mayBeHidden && type === "update" ? undefined : "row";
  return new AppError("NOT_FOUND", `There is no such ${words(collection.singular)}. ${reason}.`, { missing });
}

export const restrictedField = ({ labels }: Collection, key: string): AppError =>
  new AppError("FORBIDDEN", `Your role does not let you see or change "${labels[key]}".`, {
    fields: { [key]: ["Your role does not let you see or change this"] },
  });

/** The same for a row that is missing, hidden or another team's. */
export const noSuchTarget = ({ labels }: Collection, key: string): AppError =>
  invalidField(key, `There is no such ${labels[key]?.toLowerCase()}. Someone may have deleted it`);

/** `row` is as its reader may see it. */
export function inConflict({ singular }: Collection, row: FieldValues, keys: string[]): AppError {
  return new AppError("CONFLICT", `Someone else has changed this ${words(singular)} meanwhile.`, {
    fields: Object.fromEntries(keys.map((key) => [key, ["Someone else has changed this meanwhile"]])),
    conflict: Object.fromEntries(keys.map((key) => [key, row[key]])),
  });
}

/** The same whichever scope has the id. */
export const idTaken = (): AppError => invalidField("id", "That id is taken. Use a new one", "CONFLICT");

export const mutationIdTaken = (): AppError =>
  invalidField("mutationId", "That id was used for another kind of change. Use a new one", "CONFLICT");

export const full = ({ name, maxRows }: Collection): AppError =>
  new AppError(
    "CONFLICT",
    `There can be at most ${maxRows.toLocaleString("en")} ${words(name)}. Delete some first.`,
  );

/** The server's own write may be part of a request for something else, whose caller never named this row or its fields. */
export function nameCollection({ singular }: Collection, error: unknown): unknown {
  if (!(error instanceof AppError)) return error;
  const { code, message, details } = error;
  if (details.missing) return new AppError(code, message);
  if (code !== "VALIDATION_FAILED") return error;
  return new AppError(code, `The ${words(singular)} could not be saved. ${message}`, details);
}

/** A table's own constraints refuse for good. As `INTERNAL`, the change would be tried again. */
export function explainConstraint(collection: Collection, type: WriteType, error: unknown): unknown {
  const cause = rootCause(error);
  if (!(cause instanceof pg.DatabaseError)) return error;
  const { code, table = "", constraint } = cause;
  const one = words(collection.singular);

  if (code === "23505" || code === "23P01")
    return new AppError("CONFLICT", `Another ${one} has that already.`);
  if (code === "23514") return new AppError("VALIDATION_FAILED", `No ${one} can have those values.`);
  if (findReferrer(error) || (code === "23503" && type === "delete")) {
    const message = `Something still refers to this ${one}, in ${table.replaceAll("_", " ")}. Change or delete that first.`;
    return new AppError("CONFLICT", message);
  }
  const reference = Object.keys(collection.relations).find((key) => referenceKeyOf(key) === constraint);
  if (reference) return noSuchTarget(collection, reference);
  if (code === "23503")
    return new AppError("NOT_FOUND", `Something that this ${one} refers to no longer exists.`);
  return error;
}
