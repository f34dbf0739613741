import { z } from "zod";
import { type Contract, defineContract, type Route } from "../define-contract.ts";
import { Id } from "../fields.ts";
import { PageQuery } from "../page.ts";
import type { TeamRole } from "../team-roles.ts";
import { mapFields, withoutFallback } from "./fields.ts";
import { HistoryPage, isRestorable } from "./history.ts";
import { collectionPath, type Pascal } from "./names.ts";
import type { Collection, CollectionFields, CollectionWrite } from "./types.ts";
import { ChangesQuery, GoneRow, ListQuery, mutation, queryPaging, type Wire, wireOf } from "./wire.ts";

/** Expands a declaration to ordinary routes and one ordinary event. `ContractOf` below is their type. */
export function toContract(
  collection: Omit<Collection, "contract" | "fingerprint" | "viewTagFor">,
): Contract {
  const { name, singular, scope, scopeKey, roles, names, namedChanges, Row, New, Changes } = collection;
  const [many, one] = [name, singular].map((words) => words.replaceAll("-", " "));
  const wire = wireOf(Row);
  const written = z.union([Row, GoneRow]).meta({ id: `${names.row}OrGone` });
  const expected =
    "expected" in collection.fields
      ? undefined
      : {
          expected: collection.Expected.optional().describe(
            "The values that I saw. If a stored one is neither that nor the new one, this is refused with CONFLICT",
          ),
        };

  function at(
    role: TeamRole,
    place: Parameters<typeof collectionPath>[2] = {},
  ): Omit<Route, "method" | "summary"> {
    const params = z.object({ ...(scope === "team" && { teamId: Id }), ...(place.isOfRow && { id: Id }) });
    return {
      collection: name,
      path: collectionPath(scope, name, place),
      params: Object.keys(params.shape).length > 0 ? params : undefined,
      role: scope === "team" ? role : undefined,
      errors: place.isOfRow ? ["NOT_FOUND"] : [],
    };
  }

  const routes: Record<string, Route> = {
    [names.list]: {
      ...at(roles.read),
      method: "get",
      summary: `List the ${many}, by id`,
      query: ListQuery,
      response: wire.page,
    },
    [names.changes]: {
      ...at(roles.read),
      method: "get",
      path: `${collectionPath(scope, name)}/changes`,
      summary: `Read what has happened to the ${many} since a version`,
      query: ChangesQuery,
      response: wire.changes,
    },
    [names.create]: {
      ...at(roles.create),
      method: "post",
      summary: `Add one ${one}`,
      body: New.extend({ id: Id.optional(), ...mutation }),
      response: written,
      errors: ["CONFLICT"],
    },
    [names.update]: {
      ...at(roles.update, { isOfRow: true }),
      method: "patch",
      summary: `Change some fields of one ${one}`,
      body: Changes.extend({ ...mutation, ...expected }),
      response: written,
      errors: ["NOT_FOUND", "CONFLICT"],
    },
    [names.delete]: {
      ...at(roles.delete, { isOfRow: true }),
      method: "delete",
      summary: `Delete one ${one}`,
      query: z.object(mutation),
      body: expected && z.object(expected),
      response: GoneRow,
      errors: ["NOT_FOUND", "CONFLICT"],
    },
  };
  if (collection.hasQueryRoutes) {
    routes[names.query] = {
      ...at(roles.read),
      method: "get",
      path: `${collectionPath(scope, name)}/query`,
      summary: `Filter, search, sort and count the ${many}`,
      // Ignoring a filter that it does not have would answer with the wrong rows.
      query: z.strictObject({ ...collection.Query.shape, ...queryPaging }),
      response: wire.found,
    };
    routes[names.get] = {
      ...at(roles.read, { isOfRow: true }),
      method: "get",
      summary: `Read one ${one}`,
      response: Row,
    };
  }
  if (collection.hasHistory) {
    routes[names.history] = {
      ...at(roles.read, { isOfRow: true, namedChange: "history" }),
      method: "get",
      summary: `List the changes of one ${one}, the newest first`,
      query: PageQuery,
      response: HistoryPage,
    };
  }
  if (isRestorable(collection)) {
    routes[names.deleted] = {
      ...at(roles.delete),
      method: "get",
      path: `${collectionPath(scope, name)}/deleted`,
      summary: `List the ${many} that can be restored, the last to be deleted first`,
      query: PageQuery,
      response: wire.deleted,
    };
    routes[names.restore] = {
      ...at(roles.delete, { isOfRow: true, namedChange: "restore" }),
      method: "post",
      summary: `Undo the deletion of one ${one}, and of all that went with it`,
      response: Row,
      errors: ["NOT_FOUND", "CONFLICT"],
    };
  }
  for (const write of collection.serverOnly) delete routes[names[write]];
  for (const [namedChange, { summary, role = roles.update, input }] of Object.entries(namedChanges)) {
    routes[`${namedChange}${names.row}`] = {
      ...at(role, { isOfRow: true, namedChange }),
      method: "post",
      summary,
      body: z.object({ ...mapFields(input ?? {}, withoutFallback), ...mutation }),
      response: written,
    };
  }

  const payload = z.object({ [scopeKey]: Id, ...wire.event.shape });
  return defineContract({
    routes,
    serverEvents: { [names.event]: { summary: `Some ${many} changed`, payload } },
  });
}

type Parts = {
  name: string;
  singular: string;
  scope: "team" | "user";
  Row: z.ZodType;
  New: z.ZodObject;
  Changes: z.ZodObject;
  Expected: z.ZodObject;
  Query: z.ZodObject;
  hasQueryRoutes: boolean;
  hasHistory: boolean;
  inputs: Record<string, CollectionFields>;
  serverOnly: CollectionWrite;
};

type At<P extends Parts, Params extends CollectionFields = Record<never, never>> = Pick<
  Route,
  "method" | "path" | "summary"
> & { collection: string } & (P["scope"] extends "team"
    ? { role: TeamRole; params: z.ZodObject<{ teamId: typeof Id } & Params> }
    : keyof Params extends never
      ? unknown
      : { params: z.ZodObject<Params> });

type AtRow<P extends Parts> = At<P, { id: typeof Id }>;

type Write<P extends Parts, Fields extends z.core.$ZodShape> = {
  body: z.ZodObject<Fields & typeof mutation>;
  response: z.ZodUnion<[P["Row"], typeof GoneRow]>;
};

type Expects<P extends Parts> = "expected" extends keyof P["Expected"]["shape"]
  ? Record<never, never>
  : { expected: z.ZodOptional<P["Expected"]> };

type QueryRoutes<P extends Parts> = P["hasQueryRoutes"] extends true
  ? Record<
      `query${Pascal<P["name"]>}`,
      At<P> & {
        query: z.ZodObject<P["Query"]["shape"] & typeof queryPaging>;
        response: Wire<P["Row"]>["found"];
      }
    > &
      Record<`get${Pascal<P["singular"]>}`, AtRow<P> & { response: P["Row"] }>
  : unknown;

type RestoreRoutes<P extends Parts> = "delete" extends P["serverOnly"]
  ? unknown
  : Record<
      `listDeleted${Pascal<P["name"]>}`,
      At<P> & { query: typeof PageQuery; response: Wire<P["Row"]>["deleted"] }
    > &
      Record<`restore${Pascal<P["singular"]>}`, AtRow<P> & { response: P["Row"] }>;

type HistoryRoutes<P extends Parts> = P["hasHistory"] extends true
  ? RestoreRoutes<P> &
      Record<
        `list${Pascal<P["singular"]>}History`,
        AtRow<P> & { query: typeof PageQuery; response: typeof HistoryPage }
      >
  : unknown;

type Routes<P extends Parts, One extends string = Pascal<P["singular"]>> = QueryRoutes<P> &
  HistoryRoutes<P> &
  Record<`list${Pascal<P["name"]>}`, At<P> & { query: typeof ListQuery; response: Wire<P["Row"]>["page"] }> &
  Record<`list${One}Changes`, At<P> & { query: typeof ChangesQuery; response: Wire<P["Row"]>["changes"] }> &
  Record<`create${One}`, At<P> & Write<P, P["New"]["shape"] & { id: z.ZodOptional<typeof Id> }>> &
  Record<`update${One}`, AtRow<P> & Write<P, P["Changes"]["shape"] & Expects<P>>> &
  Record<
    `delete${One}`,
    AtRow<P> & {
      query: z.ZodObject<typeof mutation>;
      body: z.ZodObject<Expects<P>>;
      response: typeof GoneRow;
    }
  > & {
    [Name in keyof P["inputs"] & string as `${Name}${One}`]: AtRow<P> & Write<P, P["inputs"][Name]>;
  };

type Payload<P extends Parts> = z.ZodObject<
  Record<P["scope"] extends "team" ? "teamId" : "userId", typeof Id> & Wire<P["Row"]>["event"]["shape"]
>;

export type ContractOf<P extends Parts> = {
  routes: {
    [Name in Exclude<keyof Routes<P>, `${P["serverOnly"]}${Pascal<P["singular"]>}`>]: Routes<P>[Name];
  };
  clientEvents: Record<never, never>;
  serverEvents: Record<`${P["name"]}.changed`, { summary: string; payload: Payload<P> }>;
};
