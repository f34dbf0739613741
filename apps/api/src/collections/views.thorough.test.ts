import { randomUUID } from "node:crypto";
import { highestRole, roleTo } from "@repo/models";
import { and, eq, sql } from "drizzle-orm";
import pg from "pg";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { sampleViewTables } from "../testing/sample-views.ts";
import { shareSampleServer } from "../testing/share-sample-server.ts";

const server = await shareSampleServer();

/** The member has `mine`, and `theirs` is the viewer's. Each has a step. */
async function arrange() {
  const team = await server.addTeam();
  const [teamId, boss, { api }] = [team.id, team.admin.api, team.member];
  const addTicket = (values) => boss.createSampleTicket({ teamId, title: "Ticket", cost: 77, ...values });
  const mine = await addTicket({ title: "Mine", assigneeId: team.member.id });
  const theirs = await addTicket({ title: "Secret", assigneeId: team.viewer.id });
  const myStep = await boss.createSampleStep({ teamId, title: "My step", ticketId: mine.id });
  const theirStep = await boss.createSampleStep({ teamId, title: "Secret step", ticketId: theirs.id });
  const batch = (...changes) => api.applyCollectionChanges({ teamId, changes });
  return { ...team, teamId, boss, api, addTicket, batch, mine, theirs, myStep, theirStep };
}

const idsOf = ({ items }) => items.map(({ id }) => id);

const refusalOf = (call) =>
  call.then(undefined, ({ code, message, fields, missing, conflict }) => ({
    code,
    message,
    fields,
    missing,
    conflict,
  }));

async function untilSomeoneWaitsFor(connection) {
  const { rows } = await connection.query("select pg_backend_pid() as pid");
  const waiting = `select from pg_stat_activity where ${rows[0].pid} = any(pg_blocking_pids(pid))`;
  await vi.waitUntil(async () => (await server.db.query(waiting)).rowCount, { timeout: 5000 });
}

/** All that a user's socket hears from now on. */
async function listen(user) {
  const heard = [];
  await user.socket.connect();
  user.socket.onAny((name, payload) => heard.push({ name, ...payload }));
  const next = (name, version) =>
    vi.waitUntil(() => heard.find((event) => event.name === name && event.version >= version));
  return { heard, next };
}

describe("a hidden row", () => {
  test("is in no list, and in the changes only as deleted, with its children", async () => {
    const { api, boss, teamId, mine, theirs, myStep, theirStep } = await arrange();

    expect(idsOf(await api.listSampleTickets({ teamId }))).toEqual([mine.id]);
    expect(idsOf(await api.listSampleSteps({ teamId, limit: 1 }))).toEqual([myStep.id]);
    expect(idsOf(await boss.listSampleSteps({ teamId }))).toHaveLength(2);
    expect(await api.listSampleTicketChanges({ teamId, since: 0 })).toMatchObject({
      items: [{ id: mine.id }],
      deletedIds: [theirs.id],
      version: 2,
    });
    expect(await api.listSampleStepChanges({ teamId, since: 0 })).toMatchObject({
      items: [{ id: myStep.id }],
      deletedIds: [theirStep.id],
    });
  });

  test("comes as deleted in an event with the same versions as everyone's", async () => {
    const { member, viewer, boss, teamId, theirStep } = await arrange();
    const [mine, theirs] = [await listen(member), await listen(viewer)];

    const { id, version } = await boss.updateSampleStep({ teamId, id: theirStep.id, title: "Secret news" });

    const versions = { since: version - 1, version };
    expect(await theirs.next("sample-steps.changed", version)).toMatchObject({
      ...versions,
      items: [{ id }],
    });
    expect(await mine.next("sample-steps.changed", version)).toMatchObject({
      ...versions,
      items: [],
      deletedIds: [id],
    });
  });

  test("is refused in the words of a missing one, whatever is asked of it", async () => {
    const { api, batch, teamId, mine, theirs, theirStep } = await arrange();
    const tries = (id, stepId) => [
      () => api.updateSampleTicket({ teamId, id, title: "Changed" }),
      () => api.updateSampleTicket({ teamId, id }),
      () => api.updateSampleTicket({ teamId, id, title: "Changed", expected: { title: "A guess" } }),
      () => api.discountSampleTicket({ teamId, id }),
      () => api.deleteSampleTicket({ teamId, id, expected: { title: "A guess" } }),
      () => api.updateSampleStep({ teamId, id: stepId, ticketId: mine.id }),
      () => api.createSampleStep({ teamId, title: "Step", ticketId: id }),
      () => api.updateSampleTicket({ teamId, id: mine.id, twinId: id }),
      () =>
        batch(
          ...[mine.id, id].map((id) => ({
            collection: "sample-tickets",
            type: "update",
            id,
            values: { title: "Both" },
          })),
        ),
      () =>
        batch(
          { collection: "sample-tickets", type: "update", id: mine.id, values: { title: "First" } },
          { collection: "sample-steps", type: "create", values: { title: "Step", ticketId: id } },
        ),
    ];
    const [hidden, missing] = [tries(theirs.id, theirStep.id), tries(randomUUID(), randomUUID())];

    for (const [index, attempt] of hidden.entries()) {
      const refusal = await refusalOf(attempt());
      expect(refusal.code).toMatch(/NOT_FOUND|VALIDATION_FAILED/);
      expect(refusal).toEqual(await refusalOf(missing[index]()));
    }
  });

  test("is not offered to be added again, and is not deleted by a deletion that counts as done", async () => {
    const { api, boss, batch, teamId, theirs } = await arrange();

    const { missing } = await refusalOf(api.updateSampleTicket({ teamId, id: theirs.id, title: "Changed" }));
    await batch({ collection: "sample-tickets", type: "delete", id: theirs.id, ifExists: true });

    expect(missing).toBeUndefined();
    expect(idsOf(await boss.listSampleTickets({ teamId }))).toContain(theirs.id);
  });

  test("does not come within reach by a creation that names its id", async () => {
    const { api, boss, member, teamId, theirs } = await arrange();
    const { id } = theirs;
    const change = (type, values) => ({ changes: [{ collection: "sample-tickets", type, id, values }] });
    const steal = change("create", { title: "Mine now", assigneeId: member.id });

    const { outcomes } = await api.applyCollectionMutations({
      teamId,
      mutations: [steal, steal, change("update", { assigneeId: member.id })],
    });

    expect(outcomes.map(({ refusal }) => refusal.code)).toEqual(["CONFLICT", "CONFLICT", "NOT_FOUND"]);
    expect((await boss.listSampleTickets({ teamId })).items).toContainEqual(theirs);
  });

  test("is in no answer to a repeat or to a late copy of a conflict", async () => {
    const { api, boss, teamId, mine } = await arrange();
    const edit = { teamId, id: mine.id, title: "Edited", mutationId: randomUUID() };
    const stale = {
      ...edit,
      title: "Late",
      expected: { title: "Mine" },
      mutationId: randomUUID(),
      mutationAttempt: 1,
    };
    const { version } = await api.updateSampleTicket(edit);
    expect(await refusalOf(api.updateSampleTicket(stale))).toMatchObject({ conflict: { title: "Edited" } });

    await boss.updateSampleTicket({ teamId, id: mine.id, title: "Secret", assigneeId: null });

    expect(await api.updateSampleTicket(edit)).toEqual({ id: mine.id, version, isGone: true });
    expect(await refusalOf(api.updateSampleTicket(stale))).toMatchObject({
      code: "NOT_FOUND",
      conflict: undefined,
    });
  });

  test("is in no conflict of a batch that waited while SQL hid and changed it", async () => {
    const { batch, mine, myStep } = await arrange();
    const hider = await server.db.connect();
    using _ = { [Symbol.dispose]: () => hider.release(true) };
    await hider.query(
      `begin; update sample_tickets set assignee_id = null, title = 'Secret' where id = '${mine.id}'`,
    );

    const refusal = refusalOf(
      batch(
        {
          collection: "sample-tickets",
          type: "update",
          id: mine.id,
          values: { title: "Edited" },
          expected: { title: "Mine" },
        },
        { collection: "sample-steps", type: "delete", id: myStep.id },
      ),
    );
    await untilSomeoneWaitsFor(hider);
    await hider.query("commit");

    expect(await refusal).toMatchObject({ code: "NOT_FOUND", conflict: undefined });
  });

  test("can still be named by a row that named it before", async () => {
    const { api, boss, teamId, mine, theirs } = await arrange();
    await boss.updateSampleTicket({ teamId, id: mine.id, twinId: theirs.id });

    const saved = await api.updateSampleTicket({ teamId, id: mine.id, title: "Saved", twinId: theirs.id });

    expect(saved).toMatchObject({ title: "Saved", twinId: theirs.id });
  });

  test("is left out of a hand-written query, for a user or for a column of users", async () => {
    const { teamId, member, admin, myStep, addTicket, boss, mine, theirs } = await arrange();
    const { platform, steps, tickets } = server.inside();
    const select = async (table, where) =>
      idsOf({
        items: await platform.db
          .select()
          .from(table)
          .where(and(eq(table.teamId, teamId), where)),
      });
    const project = await boss.createSampleProject({
      teamId,
      title: "Own",
      isPrivate: true,
      memberIds: [admin.id],
    });
    await addTicket({ projectId: project.id, assigneeId: member.id });

    expect(await select(sampleViewTables.steps, steps.visibleTo(member.id))).toEqual([myStep.id]);
    expect(await select(sampleViewTables.steps, steps.visibleTo((await server.addTeam()).owner.id))).toEqual(
      [],
    );
    const table = sampleViewTables.tickets;
    expect((await select(table, tickets.visibleTo(table.assigneeId))).sort()).toEqual(
      [mine.id, theirs.id].sort(),
    );
  });
});

describe("handing a row over", () => {
  test("is allowed out of my own sight, and answers as for a deleted row", async () => {
    const { api, teamId, mine, viewer } = await arrange();

    const handed = await api.updateSampleTicket({ teamId, id: mine.id, assigneeId: viewer.id });
    const created = await api.createSampleTicket({ teamId, title: "For nobody" });

    expect(handed).toEqual({ id: mine.id, version: 3, isGone: true });
    expect(created).toMatchObject({ version: 4, isGone: true });
  });

  test("keeps it and its children usable for the rest of the batch, as is one that the batch created", async () => {
    const { batch, viewer, teamId, mine, myStep } = await arrange();
    const id = randomUUID();

    await batch(
      { collection: "sample-tickets", type: "update", id: mine.id, values: { assigneeId: viewer.id } },
      { collection: "sample-tickets", type: "create", id, values: { title: "New", assigneeId: viewer.id } },
      { collection: "sample-steps", type: "update", id: myStep.id, values: { title: "Edited" } },
      ...[id, mine.id].map((ticketId) => ({
        collection: "sample-steps",
        type: "create",
        values: { title: "Added", ticketId },
      })),
      { collection: "sample-tickets", type: "update", id, values: { title: "Renamed" } },
    );

    const { items } = await viewer.api.listSampleSteps({ teamId });
    expect(items.map(({ title }) => title).sort()).toEqual(["Added", "Added", "Edited", "Secret step"]);
  });

  test("keeps from the one who loses it what the same transaction wrote before", async () => {
    const { boss, member, teamId, mine } = await arrange();
    const { heard, next } = await listen(member);
    server.ticketRules.afterWrite = ({ tx, after }) =>
      tx.execute(sql`update sample_tickets set assignee_id = null where id = ${after.id}`);

    await boss.applyCollectionChanges({
      teamId,
      changes: [
        { collection: "sample-steps", type: "create", values: { title: "Secret", ticketId: mine.id } },
        { collection: "sample-tickets", type: "update", id: mine.id, values: { title: "Secret" } },
      ],
    });

    await Promise.all([next("sample-steps.changed", 3), next("sample-tickets.changed", 3)]);
    expect(JSON.stringify(heard)).not.toContain("Secret");
  });

  test.for(["a write", "plain SQL"])(
    "by %s moves its descendants, which do not count as edited",
    async (way) => {
      const { api, boss, admin, member, teamId, mine, myStep } = await arrange();
      const { id } = await boss.createSampleProject({ teamId, title: "Project", memberIds: [admin.id] });
      await boss.updateSampleTicket({ teamId, id: mine.id, projectId: id });
      async function change(values, statement) {
        const { version: since, epoch } = await api.listSampleSteps({ teamId });
        if (way === "a write") await boss.updateSampleProject({ teamId, id, ...values });
        else await server.db.query(`update sample_projects set ${statement} where id = $1`, [id]);
        return api.listSampleStepChanges({ teamId, since, epoch });
      }

      const renamed = await change(
        { title: "Renamed", isPrivate: false },
        "title = 'Renamed', is_private = false",
      );
      const closed = await change({ isPrivate: true }, "is_private = true");
      const shared = await change({ memberIds: [admin.id, member.id] }, `member_ids = '{${member.id}}'`);

      expect(renamed).toMatchObject({ items: [], deletedIds: [] });
      expect(closed).toMatchObject({ items: [], deletedIds: [myStep.id] });
      expect(shared).toMatchObject({
        items: [{ id: myStep.id, updatedAt: myStep.updatedAt }],
        deletedIds: [],
      });
    },
  );

  test("passes over the descendants that are off the device, and still tells open queries", async () => {
    const { api, boss, member, teamId, mine, myStep } = await arrange();
    const { id } = await boss.createSampleProject({ teamId, title: "Project" });
    await boss.updateSampleTicket({ teamId, id: mine.id, projectId: id, isClosed: true });
    const read = async () =>
      (
        await server.db.query(
          "select ticket.version, step.version as of_step from sample_tickets ticket, sample_steps step where (ticket.id, step.id) = ($1, $2)",
          [mine.id, myStep.id],
        )
      ).rows;
    const [before, { version }, { next }] = [
      await read(),
      await api.querySampleSteps({ teamId }),
      await listen(member),
    ];

    await boss.updateSampleProject({ teamId, id, isPrivate: true });
    await next("sample-steps.changed", version + 1);
    expect(await api.querySampleSteps({ teamId })).toMatchObject({ total: 0 });
    expect(await read()).toEqual(before);

    await server.db.query("update sample_tickets set project_id = null where id = $1", [mine.id]);
    expect(await api.querySampleSteps({ teamId })).toMatchObject({ total: 1, version: version + 2 });
    expect((await read())[0].of_step).toBe(before[0].of_step);
  });

  test("does not miss a child that SQL brings onto the device while other SQL hides its parent", async () => {
    const { api, boss, teamId, mine } = await arrange();
    const project = await boss.createSampleProject({ teamId, title: "Project" });
    await boss.updateSampleTicket({ teamId, id: mine.id, projectId: project.id, isClosed: true });
    const opener = await server.db.connect();
    using _ = { [Symbol.dispose]: () => opener.release(true) };
    await opener.query("begin");
    const { rows } = await opener.query(
      "update sample_tickets set is_closed = false where id = $1 returning version::int",
      [mine.id],
    );

    const hiding = server.db.query("update sample_projects set is_private = true where id = $1", [
      project.id,
    ]);
    await untilSomeoneWaitsFor(opener);
    await opener.query("commit");
    await hiding;

    expect((await api.listSampleTicketChanges({ teamId, since: rows[0].version })).deletedIds).toEqual([
      mine.id,
    ]);
  });

  test("tells the readers of its descendants at once", async () => {
    const { boss, member, teamId, mine } = await arrange();
    const { next } = await listen(member);

    await boss.updateSampleTicket({ teamId, id: mine.id, assigneeId: null });

    expect(await next("sample-steps.changed", 3)).toMatchObject({ version: 3, items: [] });
  });

  test.for(["parent", "grandparent"])(
    "does not miss a child that is being added while SQL hides its %s",
    async (level) => {
      const { api, boss, teamId, mine } = await arrange();
      const project = await boss.createSampleProject({ teamId, title: "Project" });
      await boss.updateSampleTicket({ teamId, id: mine.id, projectId: project.id });
      const [adder, hider] = [await server.db.connect(), await server.db.connect()];
      using cleanup = new DisposableStack();
      for (const connection of [adder, hider]) cleanup.defer(() => connection.release(true));

      await adder.query("begin");
      const insert =
        "insert into sample_steps (team_id, ticket_id, title) values ($1, $2, 'Late') returning id, version::int";
      const {
        rows: [added],
      } = await adder.query(insert, [teamId, mine.id]);
      const hiding = hider.query(
        level === "parent"
          ? `update sample_tickets set assignee_id = null where id = '${mine.id}'`
          : `update sample_projects set is_private = true where id = '${project.id}'`,
      );
      await untilSomeoneWaitsFor(adder);
      await adder.query("commit");
      await hiding;

      expect((await api.listSampleStepChanges({ teamId, since: added.version })).deletedIds).toContain(
        added.id,
      );
    },
  );
});

describe("a restricted field", () => {
  test("is absent from every row that goes to someone below its role", async () => {
    const { api, admin, member, teamId, mine } = await arrange();
    const [low, high] = [await listen(member), await listen(admin)];
    const edit = { teamId, id: mine.id, title: "Edited", mutationId: randomUUID() };

    const rows = [
      await api.updateSampleTicket(edit),
      await api.updateSampleTicket(edit),
      ...(await low.next("sample-tickets.changed", 3)).items,
      ...(await api.listSampleTickets({ teamId })).items,
      ...(await api.listSampleTicketChanges({ teamId, since: 0 })).items,
    ];

    expect(rows.map((row) => [row.title, "cost" in row, "invoice" in row])).toEqual(
      Array(5).fill(["Edited", false, false]),
    );
    expect((await high.next("sample-tickets.changed", 3)).items).toMatchObject([{ cost: 77, invoice: null }]);
  });

  test("cannot be written or expected, not even with its stored value, null or its default", async () => {
    const { api, batch, member, teamId, mine } = await arrange();
    const { id } = mine;

    for (const attempt of [
      () => api.createSampleTicket({ teamId, title: "New", assigneeId: member.id, cost: 0 }),
      () => api.updateSampleTicket({ teamId, id, cost: 77 }),
      () => api.updateSampleTicket({ teamId, id, invoice: null }),
      () => api.updateSampleTicket({ teamId, id, title: "Edited", expected: { cost: 77 } }),
      () => api.deleteSampleTicket({ teamId, id, expected: { cost: 1 } }),
      () => batch({ collection: "sample-tickets", type: "update", id, values: { cost: 1 } }),
    ]) {
      expect(await refusalOf(attempt())).toMatchObject({ code: "FORBIDDEN", conflict: undefined });
    }
  });

  test("gets its default from the server, and can be set by a named change", async () => {
    const { api, boss, member, teamId, mine } = await arrange();

    const { id } = await api.createSampleTicket({ teamId, title: "New", assigneeId: member.id });
    await api.discountSampleTicket({ teamId, id: mine.id });

    const costs = Object.fromEntries(
      (await boss.listSampleTickets({ teamId })).items.map((row) => [row.id, row.cost]),
    );
    expect(costs).toMatchObject({ [id]: 0, [mine.id]: 76 });
  });
});

test("a file is downloaded only through a row and a field that I may read", async () => {
  const { api, boss, teamId, mine, theirs } = await arrange();
  const upload = async () => (await boss.uploadCollectionFile({ teamId, file: new File(["A"], "a.txt") })).id;
  const [photo, invoice, other] = [await upload(), await upload(), await upload()];
  await boss.updateSampleTicket({ teamId, id: mine.id, photos: [photo], invoice });
  await boss.updateSampleTicket({ teamId, id: theirs.id, photos: [other] });
  const download = (id) =>
    api.downloadCollectionFile({ teamId, id }).then(
      (file) => file.text(),
      ({ code }) => code,
    );

  expect(await Promise.all([photo, invoice, other].map(download))).toEqual(["A", "NOT_FOUND", "NOT_FOUND"]);
  await boss.updateSampleTicket({ teamId, id: mine.id, assigneeId: null });
  expect(await download(photo)).toBe("NOT_FOUND");
});

test("a change of role has only that member load again, and only what it shows them differently", async () => {
  const { owner, admin, member, teamId } = await arrange();
  async function hold({ api }) {
    const [steps, projects] = [
      await api.listSampleSteps({ teamId }),
      await api.listSampleProjects({ teamId }),
    ];
    const { items: heads } = await api.listCollectionHeads({ scopeIds: [teamId] });
    expect(heads).toContainEqual(expect.objectContaining({ collection: "sample-steps", epoch: steps.epoch }));
    return async () => [
      (await api.listSampleStepChanges({ teamId, since: steps.version, epoch: steps.epoch })).mustReload,
      (await api.listSampleProjectChanges({ teamId, since: projects.version, epoch: projects.epoch }))
        .mustReload,
    ];
  }
  const held = await Promise.all([owner, admin, member].map(hold));

  await owner.api.updateTeamMember({ teamId, userId: admin.id, role: roleTo.write });
  await owner.api.updateTeamMember({ teamId, userId: member.id, role: highestRole });

  expect(await Promise.all(held.map((mustReload) => mustReload()))).toEqual([
    [false, false],
    [true, false],
    [true, false],
  ]);
});

test("a view costs a write three statements, and a collection that declares none pays nothing", async () => {
  const { api, teamId, mine } = await arrange();
  const card = await api.createSampleCard({ teamId, title: "Card" });
  const query = vi.spyOn(pg.Client.prototype, "query");
  onTestFinished(() => query.mockRestore());
  async function countLookUps(write) {
    query.mockClear();
    await write();
    return query.mock.calls.filter(([sent]) => (sent.text ?? sent).includes("reader.")).length;
  }

  expect(await countLookUps(() => api.updateSampleTicket({ teamId, id: mine.id, title: "Edited" }))).toBe(3);
  expect(await countLookUps(() => api.updateSampleCard({ teamId, id: card.id, title: "Edited" }))).toBe(0);
});
