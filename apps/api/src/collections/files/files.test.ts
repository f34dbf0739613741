import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { roleTo } from "@repo/models";
import { afterAll, expect, test } from "vitest";
import { readFixture } from "../../testing/pictures.ts";
import { createSampleServer } from "../../testing/sample-collections.ts";

const server = await createSampleServer({ MAX_UPLOAD_MB: "1", UPLOAD_QUOTA_MB: "1" });
afterAll(() => server.close());

const describeFile = (name = "notes.txt") => ({ id: randomUUID(), name, type: "text/plain", size: 5 });

async function arrange() {
  const team = await server.addTeam();
  const teamId = team.id;
  const upload = ({ api }, id?, content = "Notes") =>
    api.uploadCollectionFile({ teamId, id, file: new File([content], "notes.txt") });
  const read = ({ api }, id) =>
    api.downloadCollectionFile({ teamId, id }).then(
      (file) => file.text(),
      ({ code }) => code,
    );
  const addOrder = ({ api }, values) => api.createSampleOrder({ teamId, title: "Order", ...values });
  return { ...team, teamId, upload, read, addOrder };
}

async function pathOf(id) {
  const { rows } = await server.db.query("select storage_id from collection_files where id = $1", [id]);
  return join(server.dataDir, "uploads/collection-files", rows[0].storage_id);
}

test("a file is its uploader's alone until a row names it, and again once none does", async () => {
  const { member, viewer, upload, read, addOrder, teamId } = await arrange();
  const other = await arrange();
  const { id } = await upload(member);
  expect([await read(member, id), await read(viewer, id)]).toEqual(["Notes", "NOT_FOUND"]);

  const order = await addOrder(member, { photos: [id] });

  expect(order.photos).toEqual([{ id, name: "notes.txt", type: expect.any(String), size: 5, isReady: true }]);
  expect([await read(viewer, id), await read(other.owner, id), await other.read(other.owner, id)]).toEqual([
    "Notes",
    "NOT_FOUND",
    "NOT_FOUND",
  ]);
  await member.api.updateSampleOrder({ teamId, id: order.id, photos: [] });
  expect(await read(viewer, id)).toBe("NOT_FOUND");
});

test("a file that is named first is on its way, and its upload gives its rows a new version", async () => {
  const { member, viewer, owner, upload, read, addOrder, teamId } = await arrange();
  const [first, second] = [describeFile("Plan.txt"), describeFile()];
  const { version, photos } = await addOrder(member, { photos: [first, second], signature: first });
  expect(photos).toEqual([first, second].map((file) => ({ ...file, isReady: false })));
  expect(await read(viewer, first.id)).toBe("NOT_FOUND");
  await viewer.socket.connect();
  await owner.api.updateTeamMember({ teamId, userId: member.id, role: roleTo.read });

  await upload(member, first.id, "A longer text");

  const ready = { id: first.id, name: "Plan.txt", size: 13, isReady: true };
  await expect(viewer.socket).toReceiveEvent("sample-orders.changed", { version: version + 2 });
  expect((await viewer.api.listSampleOrderChanges({ teamId, since: version })).items).toMatchObject([
    { photos: [ready, { ...second, isReady: false }], signature: ready },
  ]);
  await expect(upload(member)).rejects.toBeApiError("FORBIDDEN");
});

test("an id belongs to whoever first names or uploads it, and its bytes never change", async () => {
  const { member, admin, upload, read, addOrder } = await arrange();
  const [named, uploaded] = [describeFile(), describeFile()];
  await addOrder(member, { photos: [named] });
  await upload(member, uploaded.id);

  for (const file of [named, uploaded]) await expect(upload(admin, file.id)).rejects.toBeApiError("CONFLICT");
  for (const file of [named, uploaded, uploaded.id, randomUUID()]) {
    await expect(addOrder(admin, { photos: [file] })).rejects.toMatchObject({
      status: 422,
      fields: { photos: [expect.stringContaining("no such file")] },
    });
  }
  await upload(member, uploaded.id, "Other");
  expect(await read(member, uploaded.id)).toBe("Notes");
});

test("copies of one upload that arrive together leave one whole file", async () => {
  const { member, upload, read } = await arrange();
  const id = randomUUID();

  const outcomes = await Promise.all(
    [1, 2, 3, 4].map(() =>
      upload(member, id).then(
        () => "stored",
        ({ code }) => code,
      ),
    ),
  );

  expect(outcomes.filter((outcome) => outcome !== "UNAVAILABLE")).toEqual(expect.arrayContaining(["stored"]));
  expect(await read(member, id)).toBe("Notes");
});

test("two people who add files keep both, and may keep or remove each other's", async () => {
  const { member, admin, addOrder, teamId } = await arrange();
  const [old, mine, theirs] = [describeFile(), describeFile(), describeFile()];
  const { id } = await addOrder(member, { photos: [old] });
  const expected = { photos: [old.id] };

  await admin.api.updateSampleOrder({ teamId, id, photos: [old.id, theirs], expected });
  const { photos } = await member.api.updateSampleOrder({ teamId, id, photos: [mine], expected });

  expect(photos).toMatchObject([theirs, mine]);
});

test("a form may carry the id; a picture loses its metadata, and has a thumbnail and ranges", async () => {
  const { member, teamId } = await arrange();
  const [id, body, picture] = [randomUUID(), new FormData(), await readFixture("frames.png")];
  body.set("file", new File([picture], "photo.png"));
  body.set("id", id);
  const [url, headers] = [
    `${server.url}/api/v1/teams/${teamId}/collection-files`,
    { authorization: `Bearer ${member.token}` },
  ];

  expect(await (await fetch(url, { method: "POST", headers, body })).json()).toEqual({ id });

  const stored = await member.api.downloadCollectionFile({ teamId, id });
  expect([picture.includes("Secret"), (await stored.text()).includes("Secret"), stored.type]).toEqual([
    true,
    false,
    "image/png",
  ]);
  expect((await member.api.downloadCollectionThumbnail({ teamId, id })).type).toBe("image/webp");
  expect((await fetch(`${url}/${id}`, { headers: { ...headers, range: "bytes=0-9" } })).status).toBe(206);
});

test("the size limit holds for a file that is only named, and the quota for all of one's files", async () => {
  const { member, upload, addOrder } = await arrange();

  await expect(addOrder(member, { photos: [{ ...describeFile(), size: 2 ** 21 }] })).rejects.toThrow(
    "at most 1 MB",
  );
  const { id } = await upload(member, undefined, "x".repeat(700_000));

  await expect(upload(member, undefined, "x".repeat(700_000))).rejects.toBeApiError("PAYLOAD_TOO_LARGE");
  expect(await upload(member, id, "x".repeat(700_000))).toEqual({ id });
});

test("a file goes 30 days after it was last named, also if a cascade or SQL did that", async () => {
  const { member, upload, addOrder } = await arrange();
  const [kept, dropped, neverNamed] = [await upload(member), await upload(member), await upload(member)].map(
    ({ id }) => id,
  );
  const paths = await Promise.all([kept, dropped, neverNamed].map(pathOf));
  await addOrder(member, { signature: kept });
  const order = await addOrder(member, { photos: [dropped] });
  async function remainAfter(days) {
    await server.db.query(
      "update collection_files set unnamed_since = unnamed_since - make_interval(days => $1) where owner_id = $2",
      [days, member.id],
    );
    await server.runSchedule("find-unnamed-collection-files");
    await server.runSchedule("remove-collection-files");
    return paths.map(existsSync);
  }

  expect(await remainAfter(29)).toEqual([true, true, true]);
  await server.db.query("delete from sample_orders where id = $1", [order.id]);
  expect(await remainAfter(2)).toEqual([true, true, false]);
  expect(await remainAfter(29)).toEqual([true, true, false]);
  expect(await remainAfter(2)).toEqual([true, false, false]);
});

test("a team keeps the files of a deleted account, and a deleted team's go with it", async () => {
  const { member, owner, upload, read, addOrder, teamId } = await arrange();
  const { id } = await upload(member);
  const path = await pathOf(id);
  await addOrder(member, { photos: [id] });

  await member.api.deleteMe();
  expect(await read(owner, id)).toBe("Notes");
  await owner.api.deleteTeam({ teamId });

  await expect.poll(() => existsSync(path)).toBe(false);
});
