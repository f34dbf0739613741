import {
  type CollectionMutation,
  type collectionChangesContract,
  type ErrorBody,
  lowestRole,
  rates,
} from "@repo/models";
import { msg } from "@repo/models/language";
import { AppError } from "../core/app-error.ts";
import type { Handlers, RouteContext } from "../handlers.ts";
import { checkRole } from "../platform/access/check-role.ts";
import { readerOfRequest, toErrorBody } from "../platform/error-body.ts";
import type { Platform } from "../platform.ts";
import { isFinal, type Mutation } from "./apply-mutations.ts";
import { NeedsOwnRoute, readMutation, type ScopedCaller } from "./read-mutation.ts";
import { requireSameUser } from "./scopes.ts";
import { writeEachOnce } from "./write-each-once.ts";
import { writeOnce } from "./write-once.ts";

type Addressed = { teamId?: string; asUserId?: string };

/** The routes that take several changes, to any collections of one scope. */
export function collectionChangesFeature(platform: Platform): Handlers<typeof collectionChangesContract> {
  const { config, log, createLimit } = platform;
  const limitChanges = createLimit(msg("changes"), rates.changesPerUser);

  function admit({ teamId, asUserId }: Addressed, userId: string): ScopedCaller {
    requireSameUser(userId, asUserId);
    return { userId, scope: teamId ? "team" : "user", scopeId: teamId ?? userId };
  }

  /** The request itself has paid for one. */
  async function charge({ userId }: ScopedCaller, changes: unknown[]): Promise<void> {
    if (changes.length > 1) await limitChanges(userId, changes.length - 1);
  }

  async function together(
    input: Addressed & CollectionMutation,
    { userId }: RouteContext,
  ): Promise<{ ids: string[] }> {
    const caller = admit(input, userId);
    await charge(caller, input.changes);
    const mutation = await Promise.try(readMutation, platform, caller, input).catch(async (error) => {
      // An outsider is told only that.
      if (input.teamId) await checkRole(platform, { needed: lowestRole, userId, teamId: input.teamId });
      throw error;
    });
    return { ids: (await writeOnce(platform, caller, mutation)).map(({ id }) => id) };
  }

  /** The mutations up to the first that cannot go with those before it. If the very first is invalid, its refusal. */
  function readLeading(caller: ScopedCaller, sent: CollectionMutation[]): Mutation[] | AppError {
    const mutations: Mutation[] = [];
    const ids = new Set<string | undefined>();
    try {
      for (const one of sent) {
        if (one.mutationId && ids.has(one.mutationId)) break;
        ids.add(one.mutationId);
        mutations.push(readMutation(platform, caller, one));
      }
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      if (mutations.length === 0 && !(error instanceof NeedsOwnRoute)) return error;
    }
    return mutations;
  }

  async function writeApart(
    caller: ScopedCaller,
    sent: CollectionMutation[],
  ): Promise<(AppError | undefined)[]> {
    const read = readLeading(caller, sent);
    if (read instanceof AppError) return [read];
    await charge(
      caller,
      read.flatMap(({ steps }) => steps),
    );
    const [first, ...others] = read;
    if (!first) return [];
    if (others.length > 0) return writeEachOnce(platform, caller, [first, ...others]);
    return writeOnce(platform, caller, first).then(
      () => [undefined],
      (error) => (isFinal(error) ? [error] : Promise.reject(error)),
    );
  }

  async function apart(
    input: Addressed & { mutations: CollectionMutation[] },
    { userId, http }: RouteContext,
  ): Promise<{ outcomes: { refusal: ErrorBody | null }[] }> {
    const refusals = await writeApart(admit(input, userId), input.mutations);
    const describe = (error: AppError): ErrorBody =>
      toErrorBody(error, http.var.requestId(), log, config, readerOfRequest(http));
    return { outcomes: refusals.map((error) => ({ refusal: error ? describe(error) : null })) };
  }

  return {
    applyCollectionChanges: { middleware: [], checksRole: true, handle: together },
    applyCollectionMutations: { middleware: [], checksRole: true, handle: apart },
    applyOwnCollectionChanges: together,
    applyOwnCollectionMutations: apart,
  };
}
