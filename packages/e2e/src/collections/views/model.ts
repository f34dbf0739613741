import { highestRole, roleTo } from "@repo/models";
import { commonActions } from "../common-actions.ts";
import type { Actions, Model, Situation } from "../model.ts";
import { newTitleSql } from "./contents.ts";
import { edits } from "./edits.ts";
import { expectSettled } from "./expectations.ts";
import { hold, type Open } from "./hold.ts";

const one = (table: string): string =>
  `(select id from ${table} where team_id = $1 order by created_at, id limit 1 offset $2)`;

const someone =
  "(select user_id from team_members where team_id = $1 order by created_at, user_id limit 1 offset $2)";

function sql(table: string, change: string): Actions<Open, unknown>[string] {
  const run = ({ server, teams, pick }: Situation<Open, unknown>): Promise<unknown> =>
    server.db.query(`update ${table} set ${change} where id = ${one(table)}`, [teams[0]?.teamId, pick % 3]);
  return { weight: 3, run };
}

/** Projects, tickets and steps: private rows, restricted fields, rows off the device, reassignments and changes of role. */
export const viewsModel: Model<Open, unknown> = {
  byPeople: { ...edits, ...commonActions, changeRole: { ...commonActions.changeRole, weight: 12 } },
  inDatabase: {
    sqlFlipPrivate: sql("sample_projects", `is_private = not is_private, title = ${newTitleSql}`),
    sqlReassign: sql("sample_tickets", `assignee_id = ${someone}, title = ${newTitleSql}`),
    sqlFlipClosed: sql("sample_tickets", "is_closed = not is_closed"),
    sqlMoveStep: sql("sample_steps", `ticket_id = coalesce(${one("sample_tickets")}, ticket_id)`),
  },
  createLedger: () => undefined,
  hold,
  expectSettled,

  async fill({ db }, teamId) {
    // Otherwise everyone could have read all the first rows' costs.
    await db.query(
      `update team_members set role = $2 where team_id = $1
       and user_id = (select user_id from team_members where team_id = $1 and role <> $3 limit 1)`,
      [teamId, roleTo.write, highestRole],
    );
    await db.query(
      `with projects as (
         insert into sample_projects (team_id, title, is_private, member_ids)
         select team_id, ${newTitleSql}, role <> '${highestRole}', array[user_id] from team_members where team_id = $1
         returning id, member_ids
       ), tickets as (
         insert into sample_tickets (team_id, title, project_id, assignee_id, cost)
         select $1, ${newTitleSql}, id, member_ids[1], 1e9 + random() * 1e9 from projects returning id
       )
       insert into sample_steps (team_id, title, ticket_id) select $1, ${newTitleSql}, id from tickets`,
      [teamId],
    );
  },
};
