import type { Model } from "../model.ts";
import { byPeople, inDatabase } from "./actions.ts";
import { expectSettled } from "./expectations.ts";
import { hold, type Open } from "./hold.ts";
import { createLedger, type Ledger } from "./ledger.ts";

/** Flat collections: a team's cards, with a named change, and a user's own notes. */
export const cardsModel: Model<Open, Ledger> = {
  byPeople,
  inDatabase,
  createLedger,
  hold,
  expectSettled,
  async fill({ db }, teamId, ledger) {
    const { rows } = await db.query(
      "insert into sample_cards (team_id, title) select $1, generate_series(1, 3) returning id || ' ' || title as effect",
      [teamId],
    );
    ledger.bySql.push(...rows.map((row) => row.effect));
  },
};
