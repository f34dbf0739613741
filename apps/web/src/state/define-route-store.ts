import { type Api, ApiError, type CallOptions } from "@repo/client";
import { contract, hasRole, type Page, type Route } from "@repo/models";
import { msg } from "@repo/models/language";
import { defineStore, type Store } from "@repo/provider";
import { ApiClient } from "./api-client.ts";
import { hasCode } from "./has-code.ts";
import { createPager, type PagedList } from "./paged-list.ts";
import type {
  ReadRoute,
  RouteActions,
  RouteArguments,
  RouteOptions,
  RouteState,
} from "./route-store-types.ts";
import { TeamSource, type Teams } from "./team-source.ts";

type State = PagedList<unknown> & { data?: unknown };

type Options = Omit<RouteOptions<ReadRoute, RouteActions, unknown>, "params" | "actions"> & {
  params?(input: unknown): object;
  actions?(context: { api: Api; input: unknown; teamId?: string }): RouteActions;
};

/**
 * A store that loads a route's answer when it is first used, and keeps it fresh. A page of items becomes a
 * `PagedList`, and any other answer `data`. A route with a `role` is asked about the current team.
 *
 * @example
 * export const NotesStore = defineRouteStore("listNotes", {
 *   refreshOn: ["note.changed"],
 *   actions: ({ api, teamId }) => ({ remove: (id: string) => api.deleteNote({ teamId, id }) }),
 * });
 */
export function defineRouteStore<
  Name extends ReadRoute,
  Actions extends RouteActions = Record<never, never>,
  Input = undefined,
>(name: Name, ...options: RouteArguments<Name, Actions, Input>): Store<RouteState<Name> & Actions, Input>;
export function defineRouteStore(name: ReadRoute, options: Options = {}): unknown {
  const { params, refreshOn = [], rarely, actions, setup } = options;
  const { role }: Route = contract.routes[name];

  return defineStore<State, unknown>(`${name.replace(/^[a-z]+/, "")}Store`, (store, input) => {
    const { get, set, read, watch, effect } = store;
    const { api, socket } = read(ApiClient);
    // The signature above has checked `params` against this route.
    const call = api[name] as (input: object, options: CallOptions) => Promise<unknown>;
    let teams: Teams | undefined;
    let isWaitingForTeams = false;

    // A single value travels as a page of one, so that it needs no machinery of its own.
    const pager = createPager<unknown>(
      { get, set: (changes) => set({ ...changes, data: (changes.items ?? get().items)[0] }) },
      async ({ q, cursor }, { signal }) => {
        const query = {
          ...(q && { q }),
          ...(cursor && { cursor }),
          ...(role && { teamId: teams?.current?.id }),
        };
        try {
          const answer = await call({ ...params?.(input), ...query }, { signal });
          return isPage(answer) ? answer : { items: [answer], nextCursor: null };
        } catch (error) {
          if (!signal.aborted && isRefusal(error)) showNothing("failed", error);
          throw error;
        }
      },
    );

    function showNothing(status: "loading" | "failed", error?: unknown): void {
      set({ status, error, items: [], nextCursor: null, isLoadingMore: false, data: undefined });
    }

    function follow(next: Teams): void {
      const before = teams;
      teams = next;
      const id = readableId(next);
      if (id && id === readableId(before)) {
        const isAwaited = isWaitingForTeams && next.revision !== before?.revision;
        if (isAwaited) isWaitingForTeams = false;
        if (isAwaited || next.current?.role !== before?.current?.role) pager.refetch();
        return;
      }
      pager.stop();
      if (id || next.status === "loading") showNothing("loading");
      else
        showNothing(
          "failed",
          next.error ?? new ApiError("FORBIDDEN", msg("You do not have access to this.")),
        );
      if (readableId(before)) pager.clear();
      if (id) pager.start();
    }

    function readableId(teams: Teams | undefined): string | undefined {
      return role && hasRole(teams?.current?.role, role) ? teams?.current?.id : undefined;
    }

    function onEvent(event: string, { teamId }: { teamId?: unknown }): void {
      if (role && teamId && teamId !== teams?.current?.id) return;
      // It may be about my own role, so ask only once the teams have said that I still may.
      if (role && event === "team.changed") isWaitingForTeams = true;
      else pager.refetch();
    }

    if (role) watch(read(TeamSource).teams, follow);
    else effect(pager.start);
    effect(() => () => {
      pager.stop();
      // Strict Mode starts the store again, which must then find the team new.
      teams = undefined;
    });
    effect(() => socket.onRefresh(pager.refetch, { rarely }));
    for (const event of refreshOn)
      effect(() => socket.on(event, (payload) => onEvent(event, Object(payload))));
    setup?.({ read, watch, effect, refresh: pager.refetch }, input);

    async function act(action: string, args: never[]): Promise<unknown> {
      // Fixed now, so that an action of several requests ends in the team where it began.
      const teamId = teams?.current?.id;
      if (role && !teamId)
        throw new Error(`There is no team yet for ${action}. Wrap the page in <RequireTeam>.`);
      try {
        return await actions?.({ api, input, teamId })[action]?.(...args);
      } finally {
        // Also after a failure: the write may have landed, and a refusal often means that the page was out of date.
        pager.refetch();
      }
    }
    const names = Object.keys(actions?.({ api, input }) ?? {});

    return {
      ...pager.list,
      refresh: () => (teams?.status === "failed" ? void teams.refresh() : pager.list.refresh()),
      ...Object.fromEntries(names.map((action) => [action, (...args: never[]) => act(action, args)])),
    };
  });
}

const isPage = (answer: unknown): answer is Page<unknown> =>
  Array.isArray(Object(answer).items) && "nextCursor" in Object(answer);

/** After any other failure, what is shown may well be right still. */
const isRefusal = (error: unknown): boolean =>
  hasCode(error, "UNAUTHORIZED") || hasCode(error, "FORBIDDEN") || hasCode(error, "NOT_FOUND");
