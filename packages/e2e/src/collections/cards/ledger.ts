import type { SampleServer } from "@repo/api/testing";
import type { QueuedChange } from "@repo/client/collections";
import type { Device } from "../device.ts";

// Each change has an effect that can be told from any other's: a title that is new, or a count of votes that is
// its own digit of the card's total. So the test need not believe the server's list of mutations.

const base = 4;

/** More would not fit in an integer column. */
const votesOnOneCard = 15;

export type Ledger = {
  /** The effects that plain SQL has had. */
  bySql: string[];
  /** Each moment at which a tab showed something that was wrong in itself, whatever the server has. */
  glitches: string[];
  /** The votes that went from a card which stayed on show. Only a refusal may do that. */
  withdrawn: { device: Device; vote: string }[];
  /** Makes up the count of one more vote on a card, if there is room. */
  castVote(id: string): number | undefined;
  /** Whether a total has a vote twice, or one that nobody cast. */
  isInflated(id: string, votes: number): boolean;
};

export function createLedger(): Ledger {
  const cast = new Map<string, number>();
  return {
    bySql: [],
    glitches: [],
    withdrawn: [],
    castVote(id) {
      const earlier = cast.get(id) ?? 0;
      if (earlier === votesOnOneCard) return undefined;
      cast.set(id, earlier + 1);
      return base ** earlier;
    },
    isInflated: (id, votes) => /[^01]/.test(votes.toString(base)) || votes >= base ** (cast.get(id) ?? 0),
  };
}

/** The effects of the votes that make up a total. */
export function votesIn(id: string, votes: number): string[] {
  const digits = [...votes.toString(base)].reverse();
  return digits.flatMap((digit, place) => (digit === "0" ? [] : `${id} +${base ** place}`));
}

export function effectOf({ rowId, type, values }: QueuedChange): string {
  return `${rowId} ${type === "delete" ? "deleted" : (values.title ?? `+${values.count}`)}`;
}

/** Has the database note each effect, in the same words. */
export async function recordEffects({ db }: SampleServer): Promise<void> {
  const triggers = ["sample_cards", "sample_notes"].map(
    (table) => `create trigger record after insert or update or delete on ${table}
      for each row execute function record_effect()`,
  );
  await db.query(`
    create table effects (place serial, scope_id text, effect text);
    create function record_effect() returns trigger language plpgsql as $$
    declare
      was jsonb := to_jsonb(old);
      card jsonb := coalesce(to_jsonb(new), was);
      what text := case
        when tg_op = 'DELETE' then 'deleted'
        when card->'title' is distinct from was->'title' then card->>'title'
        when card->'votes' <> was->'votes' then '+' || (card->'votes')::int - (was->'votes')::int
      end;
    begin
      insert into effects (scope_id, effect)
      select coalesce(card->>'team_id', card->>'user_id'), concat(card->>'id', ' ', what) where what is not null;
      return null;
    end $$;
    ${triggers.join(";")}`);
}

/** In the order in which they happened. */
export async function readEffects({ db }: SampleServer, scopeIds: string[]): Promise<string[]> {
  const { rows } = await db.query("select effect from effects where scope_id = any($1) order by place", [
    scopeIds,
  ]);
  return rows.map((row) => row.effect);
}
