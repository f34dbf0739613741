import {
  type Collection,
  type CollectionRowBase,
  Id,
  type NamedChangeInputOf,
  type NamedChangeOf,
  type NewRowOf,
  plainWords,
  type RowChangesOf,
  type RowOf,
  toFieldErrors,
} from "@repo/models";
import { z } from "zod";
import { invalidInput } from "../parse.ts";
import { randomId } from "../sync/random-id.ts";
import type { Queue, QueuedChange } from "./queue.ts";
import type { Target } from "./requests.ts";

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
  /** Makes one of the declaration's `namedChanges`. */
  apply<Name extends NamedChangeOf<C>>(
    name: Name,
    id: string,
    ...input: InputArgument<NamedChangeInputOf<C, Name>>
  ): void;
};

type Values = Record<string, unknown>;

export function createActions(
  queue: Queue,
  { collection, teamId }: Target,
  find: (id: string) => CollectionRowBase | undefined,
): CollectionActions<Collection> {
  function parse<Output>(schema: z.ZodType<Output>, input: unknown): Output {
    const { data, error } = schema.safeParse(input, { error: plainWords });
    if (error) throw invalidInput(collection.name, toFieldErrors(error));
    return data;
  }

  function enqueue(type: QueuedChange["type"], id: string, values: Values, namedChange?: string): string {
    if (!namedChange && collection.serverOnly.includes(type)) {
      throw new Error(`Only the server may ${type} ${collection.name}: see serverOnly in its declaration.`);
    }
    const { id: rowId } = parse(z.object({ id: Id }), { id });
    const place = { collection: collection.name, teamId, rowId };
    const queuedAt = new Date().toISOString();
    queue.enqueue({
      format: 1,
      mutationId: randomId(),
      ...place,
      type,
      namedChange,
      values,
      attempt: 1,
      queuedAt,
    });
    return rowId;
  }

  return {
    create: (values) => enqueue("create", values.id ?? randomId(), parse(collection.New, values)),
    remove: (id) => void enqueue("delete", id, {}),

    update(id, changes, from = find(id)) {
      const before: Values = { ...from };
      const differs = ([key, value]: [string, unknown]): boolean =>
        value !== undefined && JSON.stringify(value) !== JSON.stringify(before[key]);
      // Only what differs is checked, since a stored value may be outside its field's limits.
      const parsed = parse(collection.Changes, Object.fromEntries(Object.entries(changes).filter(differs)));
      const changed = Object.entries(parsed).filter(differs);
      if (changed.length > 0) enqueue("update", id, Object.fromEntries(changed));
    },

    apply(name, id, input = {}) {
      const declared = collection.namedChanges[name];
      if (!declared) throw new Error(`Collection ${collection.name} has no named change "${name}".`);
      enqueue("update", id, parse(z.object(declared.input ?? {}), input), name);
    },
  };
}
