import { createHash, randomUUID } from "node:crypto";
import type { Collection, CollectionChange, CollectionMutation } from "@repo/models";
import { msg, type Phrase } from "@repo/models/language";
import { AppError, invalidField, parseInput } from "../core/app-error.ts";
import { findHandler } from "../http/bind-routes.ts";
import { requireKnownField } from "../http/read-input.ts";
import type { Platform } from "../platform.ts";
import type { Mutation, Step } from "./apply-mutations.ts";
import { writingHandles } from "./handlers.ts";
import type { Caller } from "./mutations.ts";

export type ScopedCaller = Caller & Pick<Collection, "scope">;

/** The change cannot be made here, so only its own route can answer it. */
export class NeedsOwnRoute extends AppError {}

function unknown(field: "collection" | "type", message: string): AppError {
  return new NeedsOwnRoute("VALIDATION_FAILED", message, {
    fields: { [field]: [message] },
    missing: "route",
  });
}

function onlyServerMay(type: string, { name }: Collection): Phrase {
  const items: Phrase = (t) => t(name.replaceAll("-", " "));
  if (type === "create") return msg("Only the server may create {items}.", { items });
  if (type === "update") return msg("Only the server may update {items}.", { items });
  return msg("Only the server may delete {items}.", { items });
}

/** Parses each change as its own route would. A refusal says which one it is about. */
export function readMutation(platform: Platform, caller: ScopedCaller, sent: CollectionMutation): Mutation {
  const { mutationId, mutationAttempt: attempt, mutationAge: age, changes } = sent;
  const newIds = makeIds(
    [caller.userId, caller.scopeId, mutationId ?? randomUUID()],
    changes.filter(({ id }) => !id).length,
  );

  const [first, ...others] = changes.map((change, index) => {
    try {
      const id = change.id ?? (change.type === "create" ? newIds.shift() : undefined);
      return { ...readStep(platform, caller, { ...change, id }), mutationId, age };
    } catch (error) {
      if (error instanceof AppError) error.details.change = index;
      throw error;
    }
  });
  if (!first) throw invalidField("changes", "Must not be empty");
  return { mutationId, attempt, steps: [first, ...others] };
}

function readStep(platform: Platform, caller: ScopedCaller, change: CollectionChange): Step {
  const { type, id, values = {}, expected, ifExists } = change;
  const collection = platform.collections.get(change.collection)?.collection;
  if (collection?.scope !== caller.scope)
    throw unknown("collection", msg("There is no such collection here"));
  if (collection.serverOnly.some((write) => write === type))
    throw new NeedsOwnRoute("FORBIDDEN", onlyServerMay(type, collection));
  const name = routeNameOf(collection, type);
  const route = name && collection.contract.routes[name];
  if (!route) throw unknown("type", msg("There is no such change"));

  // A project's own handler or middleware may refuse what the collection would not, and cannot be run from here.
  const handler = findHandler(platform, route);
  const writing = handler?.middleware.length === 0 ? writingHandles.get(handler.handle) : undefined;
  if (writing?.name !== name) {
    throw new NeedsOwnRoute(
      "FORBIDDEN",
      msg("This cannot be saved together with other changes. Save it by itself."),
    );
  }

  if (!id) throw invalidField("id", "Name the row to change");
  if (expected && (route.method === "post" || "expected" in collection.fields)) {
    throw invalidField("expected", "This kind of change cannot have it");
  }
  const body = route.body ? parseInput(route.body, { ...values, ...(expected && { expected }) }) : {};
  if (type === "update") requireKnownField(route, values, body);
  const step = writing.toStep({ ...body, id, [collection.scopeKey]: caller.scopeId });
  return { ...step, ifExists: type === "delete" && ifExists };
}

function routeNameOf({ names, namedChanges }: Collection, type: string): string | undefined {
  if (type === "create" || type === "update" || type === "delete") return names[type];
  return Object.hasOwn(namedChanges, type) ? `${type}${names.row}` : undefined;
}

/** The same for a repeat, so that it gets the same answer. Rising, since rows of one millisecond sort by their ids. */
function makeIds(seed: string[], count: number): string[] {
  return Array.from({ length: count }, (_, index) =>
    createHash("sha256")
      .update([...seed, index].join())
      .digest("hex")
      .replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5"),
  ).sort();
}
