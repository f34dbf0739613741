import type { Problem } from "@repo/client/collections";
import { at } from "../../model/search.ts";
import type { Situation } from "../model.ts";
import { choose } from "./edits.ts";
import type { Open } from "./hold.ts";
import { type Ledger, newTitle, noteSeen } from "./ledger.ts";

type Now = Situation<Open, Ledger>;

type Decision = (now: Now, problem: Problem) => void;

function keepMine({ tab, ledger }: Now, { mutationId, change, theirs }: Problem): void {
  const mine = change.type === "delete" ? change.rowId : String(change.values.title);
  noteSeen(ledger, tab.device.user.id, mine, String(theirs.title));
  tab.collections.keepMine(mutationId);
}

function keepTheirs({ tab, ledger }: Now, { mutationId, change, merged }: Problem): void {
  if (merged.every(({ failure }) => failure)) ledger.abandoned.add(String(change.values.title));
  tab.collections.keepTheirs(mutationId);
}

function addAgain({ tab, ledger }: Now, { mutationId, change }: Problem): void {
  ledger.restored.add(change.values.title ?? change.row?.title);
  tab.collections.addAgain(mutationId);
}

/** Takes out whatever may have been refused. */
function correct({ tab, pick }: Now, { mutationId, change }: Problem): void {
  const orderId = choose(tab.orders, pick)?.id;
  const cleared = Object.keys(change.values).flatMap((key) => (key.endsWith("Id") ? [[key, null]] : []));
  const parent = "orderId" in change.values && { orderId: orderId ?? change.values.orderId };
  tab.collections.correct(mutationId, {
    ...Object.fromEntries(cleared),
    ...parent,
    title: newTitle(tab.device.user.id),
  });
}

const retry: Decision = ({ tab }, { mutationId }) => tab.collections.retry(mutationId);

const discard: Decision = ({ tab }, { mutationId }) => tab.collections.discard(mutationId);

const decisions: Record<Problem["kind"], Decision[]> = {
  conflict: [keepMine, keepTheirs, keepMine],
  deleted: [addAgain, addAgain, discard],
  creation: [correct, retry, discard],
  other: [retry, discard],
};

/** Solves one problem, in this tab or the next that has any. */
export function decide(now: Now): void {
  const tab = [now.tab, ...now.tabs].find(({ collections }) => collections.problems.get().length > 0);
  if (!tab) return;
  // So that it decides on what its other tab has queued too, which a person would have seen by now.
  tab.collections.refresh();
  const problem = tab.collections.problems.get().at(-(now.pick % 2));
  if (!problem) return;
  for (const { mutationId, failure } of problem.merged) if (!failure) now.ledger.inDoubt.add(mutationId);
  at(decisions[problem.kind], now.pick >> 1)({ ...now, tab }, problem);
}
