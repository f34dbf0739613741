import type { Context } from "./context.ts";
import { openReplica, type Replica } from "./replica.ts";
import type { Target } from "./requests.ts";
import { openWholeView, type WholeView } from "./whole-view.ts";

type Held = { replica: Replica; view: WholeView; release(): void };

/** One replica for each collection and scope, for as long as someone holds it. A child holds its parent's. */
export type Replicas = { hold(target: Target): Held; list(): Replica[] };

export function createReplicas(context: Context): Replicas {
  const open = new Set<Target & { replica: Replica; view: WholeView; parent?: Held; holders: Set<object> }>();

  function hold({ collection, teamId }: Target): Held {
    let found = [...open].find((one) => one.collection === collection && one.teamId === teamId);
    if (found?.replica.state.get().error) found.replica.refresh();
    if (!found) {
      const parent = collection.parent && hold({ collection: collection.parent.collection, teamId });
      const replica = openReplica(context, { collection, teamId }, parent?.replica);
      const view = openWholeView(context, { collection, teamId }, replica, parent?.replica);
      found = { collection, teamId, replica, view, parent, holders: new Set() };
      open.add(found);
    }
    const shared = found;

    function release(): void {
      if (!shared.holders.delete(release) || shared.holders.size > 0) return;
      open.delete(shared);
      shared.view.close();
      shared.replica.close();
      shared.parent?.release();
    }
    shared.holders.add(release);
    return { replica: shared.replica, view: shared.view, release };
  }

  return { hold, list: () => [...open].map(({ replica }) => replica) };
}
