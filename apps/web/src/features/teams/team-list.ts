import { hasRole, type Page, type PageQuery, type TeamRole } from "@repo/models";
import type { StoreContext } from "@repo/provider";
import { createLoader, fetchAll, type LoadStatus } from "../../state/loading.ts";
import { TeamsStore } from "./teams-store.ts";

export type TeamList<Item> = { status: LoadStatus; error: unknown; items: Item[]; refresh(): Promise<void> };

type Store<Item> = Pick<StoreContext<unknown>, "watch"> & {
  get(): TeamList<Item>;
  set(changes: Partial<TeamList<Item>>): void;
};

/** Changes the list once whatever is being loaded or changed is in. With `teamId`, only if it is that team's. */
type Amend<Item> = (change: (items: Item[]) => Item[] | Promise<Item[]>, teamId?: string) => void;

type Cache<Item> = {
  recall(teamId: string): Promise<Item[] | undefined>;
  remember(teamId: string, items: Item[]): void;
};

/**
 * A whole list of the current team, or an empty one for someone without the role. It is fetched after the teams
 * are, not on `team.changed` itself, so that it never asks for what I have just lost the right to read.
 */
export function teamList<Item>(
  { get, set, watch }: Store<Item>,
  needed: TeamRole,
  fetchPage: (query: PageQuery & { teamId: string }) => Promise<Page<Item>>,
  cache?: Cache<Item>,
  revisionName: "revision" | "membersRevision" = "revision",
): TeamList<Item> & { amend: Amend<Item> } {
  const show = (items: Item[]): void => set({ status: "ready", error: undefined, items });
  const loader = createLoader<Item[]>(
    (items) => {
      if (last.teamId) cache?.remember(last.teamId, items);
      show(items);
    },
    (error) => get().status !== "ready" && set({ status: "failed", error }),
  );
  let last: { teamId?: string; revision?: number } = {};
  let latest = Promise.resolve();

  const fetchWhole = (teamId: string): Promise<Item[]> =>
    fetchAll((query) => fetchPage({ teamId, ...query }));

  const amend: Amend<Item> = (change, teamId = last.teamId) => {
    if (!teamId || teamId !== last.teamId) return;
    // It takes its place among the loads now, so that a later one wins.
    const amended = latest.then(() => (get().status === "ready" ? change(get().items) : fetchWhole(teamId)));
    latest = loader.load(amended.catch(() => fetchWhole(teamId)));
  };

  const { refresh } = watch(TeamsStore, ({ status, error, current, [revisionName]: revision }) => {
    const teamId = current && hasRole(current.role, needed) ? current.id : undefined;
    const before = last;
    last = { teamId, revision };

    if (!teamId || teamId !== before.teamId) {
      loader.forget();
      set({ status: teamId ? "loading" : status, error, items: [] });
    }
    if (teamId && teamId !== before.teamId) {
      void cache
        ?.recall(teamId)
        .then((items) => items && last.teamId === teamId && get().status !== "ready" && show(items));
    }
    if (teamId && (teamId !== before.teamId || revision !== before.revision)) {
      latest = loader.load(fetchWhole(teamId));
    }
  });

  return { status: "loading", error: undefined, items: [], refresh, amend };
}
