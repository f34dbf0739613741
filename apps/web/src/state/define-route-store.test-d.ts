import type { TeamInvite, User } from "@repo/models";
import { expectTypeOf } from "vitest";
import { defineRouteStore } from "./define-route-store.ts";
import type { ReadRoute, RouteArguments } from "./route-store-types.ts";

// `pnpm typecheck` checks this file; nothing runs it.

const UserStore = defineRouteStore("getUser", { params: (id: string) => ({ id }) });
const user = UserStore.useRead();
if (user.status === "ready") expectTypeOf(user.data).toEqualTypeOf<User>();
expectTypeOf(UserStore.Provider).parameter(0).toExtend<{ input: string }>();

const invites = defineRouteStore("listTeamInvites", {
  actions: ({ api, teamId }) => ({ revoke: (id: string) => api.revokeTeamInvite({ teamId, id }) }),
}).useRead();
expectTypeOf(invites.items).toEqualTypeOf<TeamInvite[]>();
expectTypeOf(invites.revoke).parameters.toEqualTypeOf<[string]>();

expectTypeOf<"createTeam">().not.toExtend<ReadRoute>();
expectTypeOf<[]>().toExtend<RouteArguments<"getTeam", unknown, undefined>>();
expectTypeOf<[]>().not.toExtend<RouteArguments<"getUser", unknown, undefined>>();
