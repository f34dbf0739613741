import type { Api } from "@repo/client";
import type { AppContract, Page } from "@repo/models";
import type { StoreContext } from "@repo/provider";
import type { InputOf } from "./api-client.ts";
import type { PagedList } from "./paged-list.ts";

type Routes = AppContract["routes"];

/** The routes that answer with data, and are safe to call again and again. */
export type ReadRoute = {
  [Name in keyof Routes]: Routes[Name] extends { method: "get"; response: unknown } ? Name : never;
}[keyof Routes];

type IsForTeam<Name extends ReadRoute> = Routes[Name] extends { role: string } ? true : false;

type Answer<Name extends ReadRoute> = Awaited<ReturnType<Api[Name]>>;

type RouteValue<Data> = { error?: unknown; refresh(): void } & (
  | { status: "ready"; data: Data }
  | { status: "loading" | "failed"; data?: undefined }
);

export type RouteState<Name extends ReadRoute> =
  Answer<Name> extends Page<infer Item> ? PagedList<Item> : RouteValue<Answer<Name>>;

export type RouteActions = Record<string, (...args: never[]) => Promise<unknown>>;

type Params<Name extends ReadRoute> = Omit<
  NonNullable<InputOf<Name>>,
  IsForTeam<Name> extends true ? "teamId" : never
>;

export type RouteOptions<Name extends ReadRoute, Actions, Input> = {
  /** Makes the route's params and query from the provider's `input`. */
  params?(input: Input): Params<Name>;
  /** The events after which the answer may be different. */
  refreshOn?: (keyof AppContract["serverEvents"])[];
  /** Checks every 10 minutes in place of every 30 seconds, as in `socket.onRefresh`. */
  rarely?: boolean;
  /** The store's writes, each followed by a refresh. This runs anew for each call, so it can keep no state. */
  actions?(
    context: { api: Api; input: Input } & (IsForTeam<Name> extends true ? { teamId: string } : unknown),
  ): Actions;
  /** For any other reason to refresh. Like the function of `defineStore`, it leaves side effects to `effect`. */
  setup?(
    context: Pick<StoreContext<unknown>, "read" | "watch" | "effect"> & { refresh(): void },
    input: Input,
  ): void;
};

/** A route that needs more than the team cannot do without `params`. */
export type RouteArguments<Name extends ReadRoute, Actions, Input> =
  Record<never, never> extends Params<Name>
    ? [options?: RouteOptions<Name, Actions, Input>]
    : [options: RouteOptions<Name, Actions, Input> & { params: unknown }];
