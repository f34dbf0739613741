import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { invalidField } from "../core/app-error.ts";
import { shareSampleServer } from "../testing/share-sample-server.ts";

const server = await shareSampleServer();

async function arrange(values?) {
  const team = await server.addTeam();
  const teamId = team.id;
  const { id } = await team.owner.api.createSampleOrder({ teamId, title: "Old", ...values?.(team) });
  const as =
    ({ api }) =>
    (changes) =>
      api.updateSampleOrder({ teamId, id, ...changes });
  const remove = (expected) => team.member.api.deleteSampleOrder({ teamId, id, expected });
  return { ...team, teamId, id, mine: as(team.member), theirs: as(team.admin), remove };
}

test("a change that would overwrite what its author has not seen is refused whole, with the stored value", async () => {
  const { mine, theirs } = await arrange();
  await theirs({ title: "Theirs", expected: { title: "Old" } });

  await expect(mine({ title: "Mine", size: 9, expected: { title: "Old", size: 1 } })).rejects.toMatchObject({
    status: 409,
    code: "CONFLICT",
    conflict: { title: "Theirs" },
  });

  expect(await mine({ title: "Mine", expected: { title: "Theirs" } })).toMatchObject({
    title: "Mine",
    size: 1,
  });
});

test("the same new value is no conflict, nor is another spelling of a time, nor a field that was not expected", async () => {
  const { mine, theirs } = await arrange(() => ({ dueAt: "2030-01-31T09:30:00Z" }));
  await theirs({ title: "Same", size: 5 });

  const expected = { title: "Old", dueAt: "2030-01-31T09:30:00Z" };

  expect(await mine({ title: "Same", size: 7, dueAt: null, expected })).toMatchObject({
    size: 7,
    dueAt: null,
  });
});

test("a reference that was cleared is a conflict, also for a change that does not set it", async () => {
  const { mine, theirs, admin } = await arrange((team) => ({ assigneeId: team.admin.id }));
  await theirs({ assigneeId: null });

  await expect(mine({ size: 2, expected: { assigneeId: admin.id } })).rejects.toMatchObject({
    conflict: { assigneeId: null },
  });
});

test("a deletion is refused if the row has changed or a list has grown, and a second one finds nothing", async () => {
  const { theirs, remove, admin } = await arrange();
  await theirs({ title: "Theirs", watcherIds: [admin.id] });

  await expect(remove({ title: "Old", watcherIds: [] })).rejects.toMatchObject({
    conflict: { title: "Theirs", watcherIds: [admin.id] },
  });
  await remove({ title: "Theirs", watcherIds: [admin.id] });

  await expect(remove()).rejects.toMatchObject({ status: 404, missing: "row" });
});

test("changes to a list are merged, and a stale one readmits nobody", async () => {
  const { mine, theirs, owner, admin, member, viewer, teamId } = await arrange((team) => ({
    watcherIds: [team.owner.id, team.viewer.id],
  }));
  const expected = { watcherIds: [owner.id, viewer.id] };
  await theirs({ watcherIds: [viewer.id, admin.id], expected });
  await owner.api.removeTeamMember({ teamId, userId: viewer.id });

  expect(await mine({ watcherIds: [owner.id, viewer.id, member.id], expected })).toMatchObject({
    watcherIds: [admin.id, member.id],
  });
});

test.for(["beforeWrite", "afterWrite"])(
  "what %s made of my value counts as that value, for me alone",
  async (rule) => {
    const { mine, theirs } = await arrange();
    server.orderRules[rule] = async (write) => {
      const title = write.after.title.toUpperCase();
      if (rule === "beforeWrite") return { title };
      if (title !== write.after.title)
        await server.inside().orders.update(write.scopeId, write.after.id, { title }, write);
    };
    await mine({ title: "first", expected: { title: "Old" } });

    await expect(theirs({ title: "theirs", expected: { title: "first" } })).rejects.toBeApiError("CONFLICT");
    await mine({ title: "second", expected: { title: "first" } });

    await theirs({ title: "theirs" });
    await expect(mine({ title: "third", expected: { title: "second" } })).rejects.toMatchObject({
      conflict: { title: "THEIRS" },
    });
  },
);

test("a change is in no conflict with my own refused ones before it, but joins one that met a conflict", async () => {
  const { mine, theirs } = await arrange();
  const send = (title, seen) =>
    mine({ title, expected: { title: seen }, mutationId: randomUUID(), mutationAttempt: 1 }).catch(
      ({ code }) => code,
    );
  server.orderRules.beforeWrite = ({ after }) => {
    if (after.title.startsWith("Bad")) throw invalidField("title", "Not that one");
  };

  expect([await send("Bad", "Old"), await send("Bad too", "Bad")]).toEqual([
    "VALIDATION_FAILED",
    "VALIDATION_FAILED",
  ]);
  expect(await send("Good", "Bad too")).toMatchObject({ title: "Good" });

  await theirs({ title: "Theirs" });
  expect([await send("A", "Good"), await send("B", "A")]).toEqual(["CONFLICT", "CONFLICT"]);
});

test("a conflict is remembered without its values, and a late copy gets only what its author may read now", async () => {
  const { mine, theirs, owner, member, teamId } = await arrange();
  const late = { title: "Mine", expected: { title: "Old" }, mutationId: randomUUID(), mutationAttempt: 1 };
  await theirs({ title: "Secret" });
  await expect(mine(late)).rejects.toBeApiError("CONFLICT");
  await theirs({ title: "Old" });

  await expect(mine(late)).rejects.toMatchObject({ conflict: { title: "Old" } });
  await owner.api.removeTeamMember({ teamId, userId: member.id });

  await expect(mine(late)).rejects.toMatchObject({ code: "NOT_FOUND", conflict: undefined });
  expect(JSON.stringify((await server.db.query("select * from collection_refusals")).rows)).not.toContain(
    "Secret",
  );
});

test("a row that only a rule misses does not make a deletion count as done", async () => {
  const { remove } = await arrange();
  server.orderRules.afterWrite = (write) => server.inside().sites.remove(write.scopeId, randomUUID(), write);

  await expect(remove()).rejects.toMatchObject({ code: "NOT_FOUND", missing: undefined });
});

test("a value that was refused and then stored no longer hides that a teammate has put the old one back", async () => {
  const [first, second, third] = [1, 2, 3].map((day) => `2030-01-0${day}T09:00:00.000Z`);
  const { mine, theirs } = await arrange(() => ({ dueAt: first }));
  await theirs({ title: "Theirs" });
  const both = { title: "Mine", dueAt: second, expected: { title: "Old", dueAt: first } };
  await expect(mine({ ...both, mutationId: randomUUID(), mutationAttempt: 1 })).rejects.toBeApiError(
    "CONFLICT",
  );
  await mine({ dueAt: second, expected: { dueAt: first } });

  await theirs({ dueAt: first });

  await expect(mine({ dueAt: third, expected: { dueAt: second } })).rejects.toMatchObject({
    conflict: { dueAt: first },
  });
});

test("what is expected may be spelled in any way that a value may", async () => {
  const dueAt = "2030-01-31T09:30:00+02:00";
  const { mine, admin } = await arrange(({ admin }) => ({
    dueAt,
    assigneeId: admin.id,
    watcherIds: [admin.id],
  }));
  const assigneeId = admin.id.toUpperCase();
  const values = { dueAt: null, assigneeId: null, watcherIds: [] };

  expect(await mine({ ...values, expected: { dueAt, assigneeId, watcherIds: [assigneeId] } })).toMatchObject(
    values,
  );
});

test("nothing is noted about the values of someone who may not write", async () => {
  const { viewer, teamId, id } = await arrange();
  const count = async () => (await server.db.query("select from collection_rewrites")).rowCount;
  const before = await count();
  const change = { title: "Mine", expected: { title: "Old" }, mutationId: randomUUID(), mutationAttempt: 1 };

  await expect(viewer.api.updateSampleOrder({ teamId, id, ...change })).rejects.toBeApiError("FORBIDDEN");

  expect(await count()).toBe(before);
});
