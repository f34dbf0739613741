import { commonActions } from "../common-actions.ts";
import type { Actions, Model, Situation } from "../model.ts";
import { decide } from "./decide.ts";
import { edits } from "./edits.ts";
import { expectSettled } from "./expectations.ts";
import { bySql } from "./history.ts";
import { hold, type Open } from "./hold.ts";
import { createLedger, type Ledger } from "./ledger.ts";

const one = (table: string): string =>
  `(select id from ${table} where team_id = $1 order by created_at, id limit 1 offset $2)`;

function sql(statement: string): Actions<Open, Ledger>[string] {
  const run = ({ server, teams, pick }: Situation<Open, Ledger>): Promise<unknown> =>
    server.db.query(`${bySql} ${statement}`, [teams[0]?.teamId, pick % 3]);
  return { weight: 2, run };
}

/** Sites, orders, items and parts: references, parents, batches, members, conflicts, lists and files. */
export const ordersModel: Model<Open, Ledger> = {
  byPeople: {
    ...edits,
    ...commonActions,
    // A conflict needs someone who has not heard yet.
    goOffline: { ...commonActions.goOffline, weight: 6 },
    decide: { weight: 25, run: decide },
  },
  inDatabase: {
    sqlRename: sql(`update sample_orders set title = gen_random_uuid() where id = ${one("sample_orders")}`),
    sqlMove: sql(
      `update sample_items set order_id = coalesce(${one("sample_orders")}, order_id) where id = ${one("sample_items")}`,
    ),
    sqlDeleteOrder: sql(`delete from sample_orders where id = ${one("sample_orders")}`),
    sqlDeleteSite: sql(`delete from sample_sites where id = ${one("sample_sites")}`),
  },
  createLedger,
  hold,
  expectSettled,

  async fill({ db }, teamId) {
    const insert = (table: string, column: string, from: string): string =>
      `insert into sample_${table} (team_id, title, ${column}) select $1, gen_random_uuid(), id from ${from} returning id`;
    await db.query(
      `${bySql} with sites as (${insert("sites", "near_id", "unnest(array[null, null, null]::uuid[]) id")}),
        orders as (${insert("orders", "depot_id", "sites")}), items as (${insert("items", "order_id", "orders")})
        ${insert("parts", "item_id", "items")}`,
      [teamId],
    );
  },
};
