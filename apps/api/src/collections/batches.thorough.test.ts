import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { AppError, invalidField } from "../core/app-error.ts";
import { shareSampleServer } from "../testing/share-sample-server.ts";

const server = await shareSampleServer();

const change = (collection) => (type, values, id?) => ({ collection, type, values, id });
const [order, item, card] = ["sample-orders", "sample-items", "sample-cards"].map(change);
const titled = (count) => Array.from({ length: count }, (_, index) => ({ title: `Row ${index}` }));

async function arrange() {
  const team = await server.addTeam();
  const [teamId, { api }] = [team.id, team.member];
  const titlesIn = async (table) =>
    (
      await server.db.query(`select title from ${table} where team_id = $1 order by created_at, id`, [teamId])
    ).rows.map(({ title }) => title);
  const together = (changes, more?) => api.applyCollectionChanges({ teamId, changes, ...more });
  const apart = async (mutations) =>
    (await api.applyCollectionMutations({ teamId, mutations })).outcomes.map(
      ({ refusal }) => refusal?.code ?? "stored",
    );
  return { ...team, teamId, api, titlesIn, together, apart };
}

const refuseTitle =
  (title) =>
  ({ after }) => {
    if (after?.title === title) throw invalidField("title", "Not that one");
  };

describe("changes together", () => {
  test("are stored once, may name each other's rows, and each collection's event has their id", async () => {
    const { together, titlesIn, viewer } = await arrange();
    const [orderId, mutationId] = [randomUUID(), randomUUID()];
    const changes = [
      order("create", { title: "Draft" }, orderId),
      ...["A", "B", "C"].map((title) => item("create", { orderId, title })),
      order("update", { title: "Order" }, orderId),
    ];
    await viewer.socket.connect();

    const answer = await together(changes, { mutationId });

    expect(await together(changes, { mutationId })).toEqual(answer);
    expect([await titlesIn("sample_orders"), await titlesIn("sample_items")]).toEqual([
      ["Order"],
      ["A", "B", "C"],
    ]);
    await expect(viewer.socket).toReceiveEvent("sample-orders.changed", {
      items: [{ title: "Order" }],
      mutationIds: [mutationId],
    });
    await expect(viewer.socket).toReceiveEvent("sample-items.changed", {
      since: 0,
      items: answer.ids.slice(1, 4).map((id) => ({ id })),
      mutationIds: [mutationId],
    });
  });

  test.for([
    [
      "a value",
      order("create", { title: "" }),
      { code: "VALIDATION_FAILED", fields: { title: ["Must not be empty"] } },
    ],
    ["a rule", order("create", { title: "Bad" }), { code: "VALIDATION_FAILED", message: "Not that one" }],
    ["a role", card("delete", undefined, randomUUID()), { code: "FORBIDDEN" }],
    ["a missing row", order("delete", undefined, randomUUID()), { code: "NOT_FOUND", missing: "row" }],
    ["a reference", item("create", { title: "Item", orderId: randomUUID() }), { code: "VALIDATION_FAILED" }],
    ["no known field", order("update", { colour: "red" }, randomUUID()), { code: "VALIDATION_FAILED" }],
    ["no id", order("update", { size: 2 }), { code: "VALIDATION_FAILED" }],
    ["an unknown change", order("constructor", {}, randomUUID()), { missing: "route" }],
    ["another scope", change("sample-notes")("create", { title: "Note" }), { missing: "route" }],
  ])("store nothing if one is refused for %s, and say which", async ([, refused, error]) => {
    const { together, titlesIn } = await arrange();
    server.orderRules.beforeWrite = refuseTitle("Bad");
    const changes = [
      ...titled(3).map((values) => order("create", values)),
      refused,
      order("create", { title: "Last" }),
    ];

    await expect(together(changes)).rejects.toMatchObject({ ...error, change: 3 });

    expect(await titlesIn("sample_orders")).toEqual([]);
  });

  test("name the row that broke a constraint, although many shared its statement", async () => {
    const { together, teamId } = await arrange();
    await server.db.query(`create unique index on sample_cards (title) where team_id = '${teamId}'`);

    const changes = ["A", "B", "A", "C"].map((title) => card("create", { title }));

    await expect(together(changes)).rejects.toMatchObject({ code: "CONFLICT", change: 2 });
  });

  test("stay refused for that attempt, and stay stored for someone who has left", async () => {
    const { together, titlesIn, teamId, owner, member } = await arrange();
    const [mutationId, changes] = [randomUUID(), titled(2).map((values) => order("create", values))];
    server.orderRules.beforeWrite = refuseTitle("Row 1");
    await expect(together(changes, { mutationId, mutationAttempt: 1 })).rejects.toMatchObject({ change: 1 });
    server.orderRules.beforeWrite = undefined;

    await expect(together(changes, { mutationId, mutationAttempt: 1 })).rejects.toMatchObject({
      change: 1,
      message: "Not that one",
    });
    const answer = await together(changes, { mutationId, mutationAttempt: 2 });
    await owner.api.removeTeamMember({ teamId, userId: member.id });

    expect(await together(changes, { mutationId, mutationAttempt: 2 })).toEqual(answer);
    await expect(together(changes)).rejects.toBeApiError("NOT_FOUND");
    await expect(together([order("create", {})])).rejects.toBeApiError("NOT_FOUND");
    expect(await titlesIn("sample_orders")).toHaveLength(2);
  });

  test("take named changes, a user's own rows, and no more rows than there is room for", async () => {
    const { together, api, teamId } = await arrange();
    const [id, note] = [randomUUID(), change("sample-notes")];

    await together([
      card("create", { title: "Card" }, id),
      card("vote", { count: 2 }, id),
      card("vote", undefined, id),
    ]);

    expect((await api.listSampleCards({ teamId })).items).toMatchObject([{ votes: 3 }]);
    const notes = titled(4).map((values) => note("create", values));
    await expect(api.applyOwnCollectionChanges({ changes: notes })).rejects.toMatchObject({
      code: "CONFLICT",
      change: 3,
    });
    expect((await api.applyOwnCollectionChanges({ changes: notes.slice(1) })).ids).toHaveLength(3);
  });

  test("are refused unread if they have more values than can be checked quickly", async () => {
    const { together } = await arrange();
    const values = { title: "Order", watcherIds: Array(200_000).fill("") };

    await expect(together([order("create", values)])).rejects.toBeApiError("PAYLOAD_TOO_LARGE");
  });

  test("may be 2,000 and 4 MB, and keep their order", async () => {
    const { together, titlesIn } = await arrange();
    const rows = titled(2000);

    await together(rows.map((values) => card("create", { ...values, padding: "x".repeat(2100) })));

    expect(await titlesIn("sample_cards")).toEqual(rows.map(({ title }) => title));
  });
});

describe("mutations in one request", () => {
  const each = (changes) =>
    changes.map((one) => ({ mutationId: randomUUID(), mutationAttempt: 1, changes: [one].flat() }));

  test.for(["with", "without"])("each have their own outcome, also for a repeat, %s rules", async (rules) => {
    const { apart, titlesIn } = await arrange();
    if (rules === "with") server.orderRules.afterWrite = () => {};
    const id = randomUUID();
    const mutations = each([
      order("create", { title: "A" }, id),
      order("create", { title: "Taken" }, id),
      [order("create", { title: "Half" }), item("create", { title: "Item", orderId: randomUUID() })],
      order("update", { title: "B" }, id),
      { ...order("delete", undefined, randomUUID()), ifExists: true },
      order("create", { title: "C" }),
    ]);
    const outcomes = ["stored", "CONFLICT", "VALIDATION_FAILED", "stored", "stored", "stored"];

    expect([await apart(mutations), await apart(mutations)]).toEqual([outcomes, outcomes]);

    expect(await titlesIn("sample_orders")).toEqual(["B", "C"]);
  });

  test("count once with a copy that went by its own route, or that is in the same request", async () => {
    const { apart, api, teamId } = await arrange();
    const { id } = await api.createSampleCard({ teamId, title: "Card" });
    const [first, second] = each([card("vote", {}, id), card("vote", {}, id)]);

    await api.voteSampleCard({ teamId, id, mutationId: first.mutationId });
    expect(await apart([first, second, second])).toEqual(["stored", "stored"]);

    expect(await api.voteSampleCard({ teamId, id, mutationId: second.mutationId })).toMatchObject({
      votes: 2,
    });
  });

  test("each meet what an earlier one's rule has done, although it is the first rule to query", async () => {
    const { apart, together, api, teamId } = await arrange();
    const { orders } = server.inside();
    const ids = (await orders.createMany(teamId, titled(7))).map(({ id }) => id);
    server.orderRules.afterWrite = (write) =>
      write.after.size === 5 && orders.update(teamId, ids[6], { title: "Locked" }, write);
    server.orderRules.beforeWrite = ({ before }) => {
      if (before.title === "Locked") throw new AppError("FORBIDDEN", "It is locked.");
    };
    const changes = ids.map((id, size) => order("update", { size }, id));

    await expect(together(changes)).rejects.toMatchObject({ code: "FORBIDDEN", change: 6 });
    expect(await apart(each(changes))).toEqual([...Array(6).fill("stored"), "FORBIDDEN"]);

    expect((await api.listSampleOrders({ teamId })).items.find(({ id }) => id === ids[6])).toMatchObject({
      title: "Locked",
      size: 1,
    });
  });

  test("end before one that a retry may help, and keep what came before it", async () => {
    const { apart, titlesIn } = await arrange();
    server.orderRules.afterWrite = ({ after }) => {
      if (after.title === "Row 1") throw new AppError("RATE_LIMITED", "Later");
    };
    const mutations = each(titled(3).map((values) => order("create", values)));

    expect(await apart(mutations)).toEqual(["stored"]);
    await expect(apart(mutations.slice(1))).rejects.toBeApiError("RATE_LIMITED");

    expect(await titlesIn("sample_orders")).toEqual(["Row 0"]);
  });
});

describe("the server's own writes of many rows", () => {
  const countStatements = (work) =>
    server.inside().platform.db.transaction(async (tx) => {
      const before = tx.countSent();
      await work({ tx });
      return tx.countSent() - before;
    });

  test("run each rule once for each row, with no more statements for 400 rows than for 4", async () => {
    const { teamId, api, admin } = await arrange();
    const { id: siteId } = await api.createSampleSite({ teamId, title: "Site" });
    const { orders } = server.inside();
    const calls = [];
    server.orderRules.beforeWrite = ({ type, tx }) => void calls.push(tx && `before ${type}`);
    server.orderRules.afterWrite = ({ type }) => calls.push(`after ${type}`);
    const values = { siteId, watcherIds: [admin.id], dueAt: "2030-01-31T09:30:00.000Z" };

    const cycle = (count) =>
      countStatements(async (options) => {
        const rows = await orders.createMany(
          teamId,
          titled(count).map((row) => ({ ...row, ...values })),
          options,
        );
        const ids = rows.map(({ id }) => id);
        const changed = await orders.updateMany(
          teamId,
          ids,
          ({ size }) => ({ size: size + 1, depotId: siteId }),
          options,
        );
        expect(changed).toMatchObject(
          titled(count).map((row) => ({ ...row, ...values, size: 2, photos: [], signature: null })),
        );
        await orders.removeMany(teamId, ids, options);
      });

    const forFew = await cycle(4);
    expect(await cycle(400)).toBeLessThanOrEqual(forFew + 1);
    expect(Object.values(Object.groupBy(calls, String)).map(({ length }) => length)).toEqual(
      Array(6).fill(404),
    );
  });

  test.for([0, 5])(
    "show a rule that queries from row %i on all that the rows before have done",
    async (from) => {
      const { teamId, titlesIn } = await arrange();
      const { orders } = server.inside();
      let finished = 0;
      const seen = [];
      server.orderRules.afterWrite = () => finished++;
      server.orderRules.beforeWrite = async ({ after, tx }) => {
        if (after.size < from) return;
        const { rowCount } = await tx.execute(sql`select from sample_orders where team_id = ${teamId}`);
        seen.push([after.size, rowCount, finished]);
      };

      await orders.createMany(
        teamId,
        titled(8).map((row, size) => ({ ...row, size })),
      );

      expect(seen).toEqual([0, 1, 2, 3, 4, 5, 6, 7].slice(from).map((size) => [size, size, size]));
      expect(await titlesIn("sample_orders")).toHaveLength(8);
    },
  );

  test("store none if a rule refuses one, even where a later rule catches that", async () => {
    const { teamId, titlesIn } = await arrange();
    server.orderRules.afterWrite = refuseTitle("Row 1");
    server.orderRules.beforeWrite = async ({ after, tx }) => {
      if (after.title === "Row 3") await tx.execute(sql`select 1`).catch(() => {});
    };

    await expect(server.inside().orders.createMany(teamId, titled(5))).rejects.toThrow("Not that one");

    expect(await titlesIn("sample_orders")).toEqual([]);
  });
});
