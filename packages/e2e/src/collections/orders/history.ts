import type { SampleServer } from "@repo/api/testing";

/** A row as Postgres has it. A member who leaves is a deleted row too. */
export type StoredRow = {
  id: string;
  title: string;
  user_id?: string;
  order_id?: string;
  author_id?: string | null;
  watcher_ids?: string[];
  photos?: { id: string }[];
};

/** One write to one row, as a trigger saw it. So the test need not believe what the API says it did. */
export type Write = {
  table: string;
  transaction: string;
  isBySql: boolean;
  before: StoredRow | null;
  after: StoredRow | null;
};

/** Marks a statement as the test's own. */
export const bySql = "/* by SQL */";

export async function recordHistory({ db }: SampleServer): Promise<void> {
  const triggers = ["sites", "orders", "items", "parts"].map(
    (name) => `create trigger record after insert or update or delete on sample_${name}
      for each row execute function record_write('${name}')`,
  );
  await db.query(`
    create table history (place serial, team_id uuid, write jsonb);
    create function record_write() returns trigger language plpgsql as $$
    begin
      insert into history (team_id, write) values (coalesce(new.team_id, old.team_id), jsonb_build_object(
        'table', tg_argv[0], 'transaction', pg_current_xact_id(), 'isBySql', starts_with(current_query(), '${bySql}'),
        'before', to_jsonb(old), 'after', to_jsonb(new)));
      return null;
    end $$;
    create trigger record after delete on team_members for each row execute function record_write('members');
    ${triggers.join(";")}`);
}

/** In the order in which they happened. */
export async function readHistory({ db }: SampleServer, teamIds: string[]): Promise<Write[]> {
  const { rows } = await db.query("select write from history where team_id = any($1) order by place", [
    teamIds,
  ]);
  return rows.map((row) => row.write);
}
