import { randomUUID } from "node:crypto";
import { commonActions } from "../common-actions.ts";
import type { Actions, Situation } from "../model.ts";
import type { Cards, Open } from "./hold.ts";
import type { Ledger } from "./ledger.ts";

const titled = (): { title: string } => ({ title: randomUUID() });

export const byPeople: Actions<Open, Ledger> = {
  create: { weight: 8, run: ({ tab, teamId }) => tab.cards.get(teamId)?.create(titled()) },
  rename: { weight: 8, run: (situation) => withCard(situation, (cards, id) => cards.update(id, titled())) },
  remove: { weight: 4, run: (situation) => withCard(situation, (cards, id) => cards.remove(id)) },
  vote: {
    weight: 30,
    run: (situation) =>
      withCard(situation, (cards, id) => {
        const count = situation.ledger.castVote(id);
        if (count) cards.apply("vote", id, { count });
      }),
  },
  undoRemove: {
    weight: 2,
    run({ tab, teamId }) {
      const removal = [...tab.device.made.values()].findLast(
        (made) => made.type === "delete" && made.teamId === teamId,
      );
      if (removal) tab.cards.get(teamId)?.create({ ...titled(), id: removal.rowId });
    },
  },
  writeNote: {
    weight: 8,
    run({ tab: { notes }, pick }) {
      const note = notes.state.get().items[pick % 4];
      if (!note) notes.create(titled());
      else if (pick % 3 === 0) notes.remove(note.id);
      else notes.update(note.id, titled());
    },
  },
  retry: {
    weight: 3,
    run({ tab: { collections } }) {
      const refused = collections.queue.get().find((change) => change.failure);
      if (refused) collections.retry(refused.mutationId);
    },
  },
  reopen: { weight: 4, run: ({ tab, teamId }) => tab.reopen(teamId) },
  ...commonActions,
};

const oneCard =
  "(select id from sample_cards where team_id = $1 order by created_at desc, id limit 1 offset $2)";

export const inDatabase: Actions<Open, Ledger> = {
  sqlInsert: {
    weight: 2,
    run: (situation) =>
      runSql(situation, "insert into sample_cards (team_id, size, title) values ($1, $2, gen_random_uuid())"),
  },
  sqlUpdate: {
    weight: 2,
    run: (situation) =>
      runSql(
        situation,
        "update sample_cards set title = gen_random_uuid() where team_id = $1 and size >= $2",
      ),
  },
  sqlDelete: {
    weight: 2,
    run: (situation) => runSql(situation, `delete from sample_cards where id = ${oneCard}`, "'deleted'"),
  },
  sqlWithoutTriggers: {
    weight: 1,
    run: ({ server }) =>
      server.db.query(
        "begin; set local session_replication_role = replica; update sample_cards set size = size + 1; commit",
      ),
  },
  changeTable: {
    weight: 1,
    run: ({ server, pick }) =>
      server.db.query(
        pick % 3 === 0
          ? "truncate sample_cards"
          : "alter table sample_cards alter size type integer using size + 1",
      ),
  },
  // Mutations stay: they are kept for longer than a change may wait.
  prune: {
    weight: 2,
    async run({ server }) {
      await server.db.query("update collection_tombstones set created_at = now() - interval '1 year'");
      await server.prune();
    },
  },
};

/** One of the oldest or the newest, where changes collide. */
function withCard(
  { tab, teamId, pick }: Situation<Open, Ledger>,
  act: (cards: Cards, id: string) => void,
): void {
  const cards = tab.cards.get(teamId);
  const card = cards?.state.get().items.at((pick % 4) - 2);
  if (cards && card) act(cards, card.id);
}

async function runSql(
  { server, ledger, teamId, pick }: Situation<Open, Ledger>,
  statement: string,
  what = "title",
): Promise<void> {
  const { rows } = await server.db.query(`${statement} returning id || ' ' || ${what} as effect`, [
    teamId,
    pick % 3,
  ]);
  ledger.bySql.push(...rows.map((row) => row.effect));
}
