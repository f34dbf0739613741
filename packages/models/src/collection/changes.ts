import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { ErrorBody } from "../errors.ts";
import { FieldValues } from "../field-values.ts";
import { Id, Text } from "../fields.ts";
import { constantMsg } from "../language/index.ts";
import { collectionLimits } from "./limits.ts";
import { inTeam } from "./scope-routes.ts";
import { mutation } from "./wire.ts";

const { batchChanges, batchBytes } = collectionLimits;

const tooMany = constantMsg("Must be at most {max, plural, one {# change} other {# changes}}", {
  max: batchChanges,
});

export const CollectionChange = z
  .object({
    collection: Text.max(100),
    type: Text.max(100).describe("`create`, `update`, `delete`, or the name of a named change"),
    id: Id.optional().describe("The row's. A creation may leave it out"),
    values: FieldValues.optional().describe("The fields, or the input of a named change"),
    expected: FieldValues.optional().describe("The values that its author saw"),
    ifExists: z.boolean().optional().describe("Counts a deletion as done if the row is gone already"),
  })
  .meta({ id: "CollectionChange" });
export type CollectionChange = z.infer<typeof CollectionChange>;

const { asUserId, ...idempotency } = mutation;

export const CollectionMutation = z
  .object({ ...idempotency, changes: z.array(CollectionChange).min(1).max(batchChanges, tooMany) })
  .meta({ id: "CollectionMutation" });
export type CollectionMutation = z.infer<typeof CollectionMutation>;

const together = {
  method: "post",
  path: "/collection-changes",
  summary: "Store several changes together, or else none",
  body: z.object({ ...CollectionMutation.shape, asUserId }),
  maxBodyBytes: batchBytes,
  response: z.object({ ids: z.array(z.guid()).describe("The id of each change's row") }),
  errors: ["FORBIDDEN", "NOT_FOUND", "CONFLICT"],
} as const;

const apart = {
  method: "post",
  path: "/collection-mutations",
  summary: "Store several mutations in order, each with its own outcome",
  body: z.object({
    mutations: z
      .array(CollectionMutation)
      .min(1)
      .max(batchChanges, tooMany)
      .refine((all) => all.flatMap(({ changes }) => changes).length <= batchChanges, tooMany),
    asUserId,
  }),
  maxBodyBytes: batchBytes,
  response: z.object({
    outcomes: z
      .array(z.object({ refusal: ErrorBody.nullable() }))
      .describe("May end early. Then send the rest again; if it is empty, the first by its own route"),
  }),
} as const;

export const collectionChangesContract = defineContract({
  routes: {
    applyCollectionChanges: inTeam(together),
    applyCollectionMutations: inTeam(apart),
    applyOwnCollectionChanges: together,
    applyOwnCollectionMutations: apart,
  },
});
