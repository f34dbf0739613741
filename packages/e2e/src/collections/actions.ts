import { randomUUID } from "node:crypto";
import type { SampleServer, TestUser } from "@repo/api/testing";
import type { TeamRole } from "@repo/models";
import { at } from "../model/search.ts";
import type { Ledger } from "./ledger.ts";
import type { Cards, Tab } from "./tab.ts";

export type Team = { teamId: string; owner: TestUser; others: TestUser[] };

/** `pick` chooses among whatever the action needs to choose from. */
type Situation = Team & { server: SampleServer; ledger: Ledger; tabs: Tab[]; tab: Tab; pick: number };

type Action = { weight: number; run(situation: Situation): unknown };

const roles: TeamRole[] = ["admin", "member", "admin", "viewer", "admin"];

const titled = (): { title: string } => ({ title: randomUUID() });

/** What people do. Nothing checks first whether it is allowed: refusals are part of the test. */
export const peopleActions = {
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

  changeRole: {
    weight: 4,
    run: ({ owner, others, teamId, pick }) =>
      owner.api.updateTeamMember({ teamId, userId: at(others, pick).id, role: at(roles, pick) }),
  },
  removeMember: {
    weight: 3,
    run: ({ owner, others, teamId, pick }) =>
      owner.api.removeTeamMember({ teamId, userId: at(others, pick).id }),
  },
  rejoin: {
    weight: 6,
    async run({ owner, others, teamId, pick }) {
      const { token } = await owner.api.createTeamInvite({ teamId, role: "admin" });
      await at(others, pick).api.acceptTeamInvite({ token });
    },
  },

  goOffline: { weight: 2, run: (situation) => setOffline(situation, true) },
  goOnline: { weight: 8, run: (situation) => setOffline(situation, false) },
  reload: { weight: 5, run: ({ tab }) => tab.reload() },
  reopen: { weight: 4, run: ({ tab, teamId }) => tab.reopen(teamId) },
  wake: { weight: 12, run: ({ tab }) => tab.collections.refresh() },
} satisfies Record<string, Action>;

const oneCard =
  "(select id from sample_cards where team_id = $1 order by created_at desc, id limit 1 offset $2)";

/** What happens in the database, with no event. */
const databaseActions = {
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
} satisfies Record<string, Action>;

export const actions = { ...peopleActions, ...databaseActions };

export type ActionName = keyof typeof actions;

/** One of the oldest or the newest, where changes collide. */
function withCard({ tab, teamId, pick }: Situation, act: (cards: Cards, id: string) => void): void {
  const cards = tab.cards.get(teamId);
  const card = cards?.state.get().items.at((pick % 4) - 2);
  if (cards && card) act(cards, card.id);
}

function setOffline({ tabs, tab: { device } }: Situation, isOffline: boolean): void {
  device.isOffline = isOffline;
  for (const { socket } of tabs.filter((tab) => tab.device === device)) {
    if (isOffline) socket.disconnect();
    else socket.connect();
  }
}

async function runSql(
  { server, ledger, teamId, pick }: Situation,
  statement: string,
  what = "title",
): Promise<void> {
  const { rows } = await server.db.query(`${statement} returning id || ' ' || ${what} as effect`, [
    teamId,
    pick % 3,
  ]);
  ledger.bySql.push(...rows.map((row) => row.effect));
}
