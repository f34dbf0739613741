import {
  type Collection,
  type CollectionRowBase,
  type FieldValues,
  Id,
  idsIn,
  type NamedChangeInputOf,
  type NamedChangeOf,
  type NewCollectionFile,
  type NewRowOf,
  plainWords,
  type RowChangesOf,
  type RowOf,
  toFieldErrors,
} from "@repo/models";
import { z } from "zod";
import { invalidInput } from "../parse.ts";
import { risingId } from "../sync/random-id.ts";
import type { Queue } from "./queue.ts";
import type { Change } from "./queued-change.ts";
import type { Target } from "./requests.ts";
import { submit } from "./together.ts";
import type { Uploads } from "./uploads.ts";

type InputArgument<Input> = Record<never, never> extends Input ? [input?: Input] : [input: Input];

/** Each shows at once and returns, offline too. It throws `VALIDATION_FAILED` for a value that its field refuses. */
export type CollectionActions<C extends Collection> = {
  /** Returns the new row's id, which later changes may use straight away. */
  create(values: NewRowOf<C>): string;
  /**
   * Sends the fields that differ from `from`, by default the row as it shows now. A form passes the row that it
   * was opened with, so that the fields which it left alone do not undo what others did meanwhile.
   */
  update(id: string, changes: RowChangesOf<C>, from?: RowOf<C>): void;
  remove(id: string): void;
  /** Starts uploading a file, now or once online. Name the result, or its id, in a `file()` or `files()` field. */
  addFile(file: Blob & { name?: string }): NewCollectionFile;
  /** Makes one of the declaration's `namedChanges`. */
  apply<Name extends NamedChangeOf<C>>(
    name: Name,
    id: string,
    ...input: InputArgument<NamedChangeInputOf<C, Name>>
  ): void;
};

type Parts = { queue: Queue; uploads: Uploads; find(id: string): CollectionRowBase | undefined };

const RowId = z.object({ id: Id });

export function createActions(
  { queue, uploads, find }: Parts,
  { collection, teamId }: Target,
): CollectionActions<Collection> {
  const { relations, askOnConflict } = collection;
  const isFile = (key: string): boolean => relations[key]?.type === "file";

  function parse<Output>(schema: z.ZodType<Output>, input: unknown): Output {
    const { data, error } = schema.safeParse(input, { error: plainWords });
    if (error) throw invalidInput(collection.name, toFieldErrors(error));
    return data;
  }

  /** A file is the same whatever a row says of it. */
  function plainly(key: string, value: unknown): unknown {
    if (!isFile(key) || !value) return value;
    return Array.isArray(value) ? idsIn(value) : idsIn(value)[0];
  }

  /** The server may not have a file yet, so a write tells it what the id of one stands for. */
  function describeFiles(values: FieldValues): FieldValues {
    function describe(file: unknown): unknown {
      if (Array.isArray(file)) return file.map(describe);
      // A row shows a file without a name while the change that named it by its id is pending.
      const id = Object(file).name === "" ? idsIn(file)[0] : file;
      return (typeof id === "string" && uploads.find(id)) || id;
    }
    return Object.fromEntries(
      Object.entries(values).map(([key, value]) => [key, isFile(key) ? describe(value) : value]),
    );
  }

  function expect(row: FieldValues | undefined, keys: readonly string[]): FieldValues | undefined {
    // Without the row, a list can only be added to.
    const seen = keys.map((key) => [
      key,
      row ? plainly(key, row[key]) : relations[key]?.isList ? [] : undefined,
    ]);
    const known = seen.filter(([, value]) => value !== undefined);
    return known.length > 0 ? Object.fromEntries(known) : undefined;
  }

  function enqueue(id: string, change: Omit<Change, "collection" | "rowId">): string {
    const { type, namedChange, values, expected } = change;
    if (!namedChange && collection.serverOnly.includes(type)) {
      throw new Error(`Only the server may ${type} ${collection.name}: see serverOnly in its declaration.`);
    }
    const { id: rowId } = parse(RowId, { id });
    const hasFiles = Object.keys(values).some((key) => isFile(key) && idsIn(values[key]).length > 0);
    submit(
      { queue, teamId },
      { collection: collection.name, rowId, ...change },
      expected || hasFiles ? 2 : 1,
    );
    return rowId;
  }

  return {
    addFile: (file) => uploads.add(teamId, file),
    create: (values) =>
      enqueue(values.id ?? risingId(), {
        type: "create",
        values: parse(collection.New, describeFiles(values)),
      }),

    remove(id) {
      const row = find(id);
      enqueue(id, { type: "delete", values: {}, expected: row && expect(row, askOnConflict), row });
    },

    update(id, changes, row = find(id)) {
      const before: FieldValues = { ...row };
      const differs = ([key, value]: [string, unknown]): boolean =>
        value !== undefined &&
        JSON.stringify(plainly(key, value)) !== JSON.stringify(plainly(key, before[key]));
      // Only what differs is checked, since a stored value may be outside its field's limits.
      const given = describeFiles(Object.fromEntries(Object.entries(changes).filter(differs)));
      const values = Object.fromEntries(Object.entries(parse(collection.Changes, given)).filter(differs));
      const keys = Object.keys(values);
      const guarded = keys.filter((key) => askOnConflict.includes(key) || relations[key]?.isList);
      if (keys.length > 0) enqueue(id, { type: "update", values, expected: expect(row, guarded), row });
    },

    apply(name, id, input = {}) {
      const declared = collection.namedChanges[name];
      if (!declared) throw new Error(`Collection ${collection.name} has no named change "${name}".`);
      const values = parse(z.object(declared.input ?? {}), input);
      enqueue(id, { type: "update", namedChange: name, values, row: find(id) });
    },
  };
}
