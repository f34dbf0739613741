import type { z } from "zod";

/** `"input"` is a value as its sender writes it; `"output"` is the same value once parsed. */
type Side = "input" | "output";

/**
 * The type of one schema of a route or event, or `Otherwise` if it has no such schema.
 *
 * @example type Query = Infer<typeof contract.routes.listUsers, "query", "output">
 */
export type Infer<Declaration, Key extends string, S extends Side, Otherwise = unknown> =
  Declaration extends Record<Key, infer Schema>
    ? S extends "input"
      ? z.input<Schema>
      : z.output<Schema>
    : Otherwise;

/** A route's params, query and body as one object. `File` is the type of an upload's `file`. */
export type RouteInput<R, S extends Side, File = Blob> = Infer<R, "params", S> &
  Infer<R, "query", S> &
  Infer<R, "body", S> &
  (R extends { isUpload: true } ? { file: File } : unknown);

/** `Download` is the type of a download's file. */
export type RouteResponse<R, S extends Side, Download = File> = R extends { isDownload: true }
  ? Download
  : Infer<R, "response", S, void>;

export type EventPayload<E, S extends Side> = Infer<E, "payload", S>;

export type EventReply<E, S extends Side> = Infer<E, "reply", S, void>;
