import {
  type CollectionMutation,
  collectionChangesContract,
  collectionPath,
  type ErrorBody,
  limits,
  type Route,
} from "@repo/models";
import { z } from "zod";
import { ApiError } from "../api-error.ts";
import { changesOf, type QueuedChange } from "./queued-change.ts";
import type { Requests } from "./requests.ts";

// None of these goes by this tab's declaration: a tab of a newer release may have queued fields that it would drop.

const { routes } = collectionChangesContract;

/** An age and not a time, since this device's clock may be wrong. None for a change that has hardly waited. */
function ageOf({ queuedAt }: QueuedChange): { mutationAge?: number } {
  const seconds = Math.round((Date.now() - Date.parse(queuedAt)) / 1000);
  return seconds >= 2 ? { mutationAge: seconds } : {};
}

export function toMutation(entry: QueuedChange): CollectionMutation {
  const changes = changesOf(entry).map(({ collection, type, namedChange, rowId: id, values, expected }) => ({
    collection,
    type: namedChange ?? type,
    id,
    expected,
    ...(type === "delete" ? { ifExists: true } : { values }),
  }));
  return { mutationId: entry.mutationId, mutationAttempt: entry.attempt, ...ageOf(entry), changes };
}

/** Resolves to the refusal of each, or `undefined` if it is stored, for as many of them as the API took. */
export async function sendApart(
  { call }: Requests,
  entries: QueuedChange[],
): Promise<(ApiError | undefined)[]> {
  const teamId = entries[0]?.teamId;
  const name = teamId ? "applyCollectionMutations" : "applyOwnCollectionMutations";
  const input = { teamId, mutations: entries.map(toMutation) };
  const { outcomes } = await call<{ outcomes: { refusal: ErrorBody | null }[] }>(name, routes[name], input);
  return outcomes.map(({ refusal }) =>
    refusal ? new ApiError(refusal.code, refusal.message, refusal) : undefined,
  );
}

/** Rejects unless the entry is stored. */
export async function sendAlone(requests: Requests, entry: QueuedChange): Promise<void> {
  if (entry.others) return sendTogether(requests, entry);
  // An API from before format 2 lacks this route. On the change's own, it would ignore `expected`.
  const refusals = entry.format === 2 ? await sendApart(requests, [entry]) : [];
  if (refusals[0]) throw refusals[0];
  if (refusals.length > 0) return;

  try {
    await sendByOwnRoute(requests, entry);
  } catch (error) {
    const isDoneAlready = entry.type === "delete" && error instanceof ApiError && error.missing === "row";
    if (!isDoneAlready) throw error;
  }
}

async function sendTogether({ call }: Requests, entry: QueuedChange): Promise<void> {
  const name = entry.teamId ? "applyCollectionChanges" : "applyOwnCollectionChanges";
  const mutation = toMutation(entry);
  const patience = Math.ceil(JSON.stringify(mutation).length / limits.payloadBytes);
  await call(name, routes[name], { teamId: entry.teamId, ...mutation }, { patience });
}

const methods = { create: "post", update: "patch", delete: "delete" } as const;

const shapeOf = (keys: string[]): z.ZodObject =>
  z.object(Object.fromEntries(keys.map((key) => [key, z.unknown()])));

function sendByOwnRoute({ call }: Requests, entry: QueuedChange): Promise<unknown> {
  const { collection, teamId, rowId: id, type, namedChange, mutationId, attempt } = entry;
  const values = { ...entry.values, ...(entry.expected && { expected: entry.expected }) };
  const isOfRow = type !== "create";
  const age = ageOf(entry);
  const mutation = z.object({
    mutationId: z.string(),
    mutationAttempt: z.int(),
    ...(age.mutationAge && { mutationAge: z.int() }),
    asUserId: z.string(),
  });
  const route: Route = {
    method: namedChange ? "post" : methods[type],
    path: collectionPath(teamId ? "team" : "user", collection, { isOfRow, namedChange }),
    summary: "",
    params: z.object({ ...(teamId && { teamId: z.string() }), ...(isOfRow && { id: z.string() }) }),
    ...(type === "delete"
      ? { query: mutation, body: shapeOf(Object.keys(values)) }
      : { body: shapeOf([...Object.keys({ ...values, ...mutation.shape }), ...(isOfRow ? [] : ["id"])]) }),
    // So that a 200 from something else, such as a Wi-Fi's sign-in page, does not pass for an answer.
    response: z.object({ version: z.number() }),
  };
  const input = { ...(teamId && { teamId }), ...values, id, mutationId, mutationAttempt: attempt, ...age };
  return call(`A change to ${collection}`, route, input);
}
