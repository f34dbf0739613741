import type { AppError } from "../core/app-error.ts";
import { isDatabaseUnavailable } from "../db/errors.ts";
import type { Platform } from "../platform.ts";
import {
  applyMutations,
  findRefusal,
  findStored,
  type Mutation,
  rememberRefusal,
  toRefusal,
} from "./apply-mutations.ts";
import { blamedFor } from "./change.ts";
import type { Caller } from "./mutations.ts";
import { createReach } from "./reach.ts";
import { inTurn } from "./write-once.ts";

/** The scope's other writers wait meanwhile, so what is left after this long is for another request. */
const workingMs = 1000;

/** Makes each mutation by itself, in order. Resolves to their refusals, for as many as it got to: `undefined` if stored. */
export function writeEachOnce(
  platform: Platform,
  caller: Caller,
  mutations: [Mutation, ...Mutation[]],
): Promise<(AppError | undefined)[]> {
  return inTurn(platform, caller, mutations, async ({ context, earlier }) => {
    const { tx } = context;
    const endAt = performance.now() + workingMs;
    const seenIds = new Set<unknown>([...earlier.stored, ...earlier.refused].map(({ id }) => id));
    const refusals: (AppError | undefined)[] = [];
    /** Up to here, each change goes by itself, to find the one that made a shared statement fail. */
    let aloneUntil = 0;

    /** A group shares its statements, and runs again if one is refused. It doubles in size, so little is ever wasted. */
    function takeGroup(): Mutation[] {
      const done = refusals.length;
      const group = mutations.slice(done, done < aloneUntil ? done + 1 : 2 * done + 1);
      const firstRepeat = group.findIndex(({ mutationId }) => seenIds.has(mutationId));
      return firstRepeat < 0 ? group : group.slice(0, Math.max(firstRepeat, 1));
    }

    async function apply(first: Mutation, group: Mutation[], isOneByOne: boolean): Promise<void> {
      if (findStored(earlier, first)) return;
      const refusal = await findRefusal(platform, context, earlier, first);
      if (refusal) throw refusal;
      const reach = createReach(platform, tx, caller);
      await tx.savepoint(() => applyMutations({ ...context, reach, isOneByOne }, group));
    }

    while (refusals.length === 0 || performance.now() < endAt) {
      const group = takeGroup();
      const [first] = group;
      if (!first) break;
      const isOneByOne = refusals.length < aloneUntil;
      try {
        await apply(first, group, isOneByOne);
        refusals.push(...group.map(() => undefined));
      } catch (error) {
        if (isDatabaseUnavailable(error)) throw error;
        if (!isOneByOne && (group.length > 1 || !blamedFor(error))) {
          aloneUntil = refusals.length + group.length;
          continue;
        }
        const refusal = await toRefusal(tx, first, error);
        if (!refusal && refusals.length === 0) throw error;
        // A retry may help. What came before it is stored, and the client will send it again.
        if (!refusal) break;
        await rememberRefusal(platform, context, first, refusal);
        refusals.push(refusal);
      }
    }
    return refusals;
  });
}
