import type { SampleServer } from "@repo/api/testing";
import { hasRole, roleTo, TeamRole } from "@repo/models";

// Who may read what, written a second time by hand, so that the test need not believe the API's own SQL.

const isBoss = `role = any('{${TeamRole.options.filter((role) => hasRole(role, roleTo.manage))}}')`;

const readableNow = `
  create view readable_now as
  with projects as (
    select user_id, role, project.* from sample_projects project join team_members using (team_id)
    where not is_private or user_id = any(member_ids)
  ), tickets as (
    select user_id, ${isBoss} as is_boss, ticket.*
    from sample_tickets ticket join team_members reader using (team_id)
    where (${isBoss} or assignee_id = user_id)
      and (project_id is null or (project_id, user_id) in (select id, user_id from projects))
  )
  select team_id, user_id, title as content, false as is_closed from projects
  union all select team_id, user_id, title, is_closed from tickets
  union all select team_id, user_id, cost::text, is_closed from tickets where is_boss and cost <> 0
  union all select step.team_id, user_id, step.title, is_closed from sample_steps step join tickets on tickets.id = ticket_id`;

/** At each commit, notes every title and cost that someone may read then. Commits take turns, so no state is missed. */
export async function recordReadable({ db }: SampleServer): Promise<void> {
  const triggers = ["sample_projects", "sample_tickets", "sample_steps", "team_members"].map(
    (table) => `create constraint trigger record_readable after insert or update or delete on ${table}
      initially deferred for each row execute function record_readable()`,
  );
  await db.query(`
    ${readableNow};
    create table ever_readable (user_id uuid, content text, since timestamptz, primary key (user_id, content));
    create function record_readable() returns trigger language plpgsql as $$
    begin
      perform pg_advisory_xact_lock(hashtext('readable'));
      insert into ever_readable select user_id, content, clock_timestamp() from readable_now
      where team_id = coalesce(new.team_id, old.team_id) on conflict do nothing;
      return null;
    end $$;
    ${triggers.join(";")}`);
}

/** All that the user may read, and the part of it that their devices should hold. */
export async function listReadable(
  { db }: SampleServer,
  teamId: string,
  userId: string,
): Promise<Record<"readable" | "held", string[]>> {
  const { rows } = await db.query("select * from readable_now where team_id = $1 and user_id = $2", [
    teamId,
    userId,
  ]);
  const contents = (some: { content: string }[]): string[] => some.map(({ content }) => content).sort();
  return { readable: contents(rows), held: contents(rows.filter((row) => !row.is_closed)) };
}

/** By title or cost, when the user could first read it. */
export async function findFirstReadable({ db }: SampleServer, userId: string): Promise<Map<string, number>> {
  const { rows } = await db.query(
    "select content, date_trunc('milliseconds', since) as since from ever_readable where user_id = $1",
    [userId],
  );
  return new Map(rows.map(({ content, since }) => [content, since.getTime()]));
}
