import { hasRole, type Page, type PageQuery, type TeamRole } from "@repo/models";
import type { StoreContext } from "@repo/provider";
import { createLoader, fetchAll, type LoadStatus } from "../../state/loading.ts";
import { TeamsStore } from "./teams-store.ts";

export type TeamList<Item> = { status: LoadStatus; error: unknown; items: Item[]; refresh(): Promise<void> };

type Store<Item> = Pick<StoreContext<unknown>, "watch"> & {
  get(): TeamList<Item>;
  set(changes: Partial<TeamList<Item>>): void;
};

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
): TeamList<Item> {
  const show = (items: Item[]): void => set({ status: "ready", error: undefined, items });
  const loader = createLoader<Item[]>(
    (items) => {
      if (last.teamId) cache?.remember(last.teamId, items);
      show(items);
    },
    (error) => get().status !== "ready" && set({ status: "failed", error }),
  );
  let last: { teamId?: string; revision?: number } = {};

  const { refresh } = watch(TeamsStore, ({ status, error, current, revision }) => {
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
      void loader.load(fetchAll((query) => fetchPage({ teamId, ...query })));
    }
  });

  return { status: "loading", error: undefined, items: [], refresh };
}
