import { chown, cp, mkdtempDisposable, readdir, rename, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createDatabase, findFreePort, startPostgres } from "@repo/postgres";
import { expect, test, vi } from "vitest";
import { createSampleServer } from "../testing/sample-collections.ts";

/** With each file's owner, since under root Postgres runs as another user. */
async function copyDisk(from, to) {
  await cp(from, to, { recursive: true });
  for (const path of ["", ...(await readdir(from, { recursive: true }))]) {
    const { uid, gid } = await stat(join(from, path));
    await chown(join(to, path), uid, gid);
  }
}

test("a restart of Postgres makes nobody load again, and a restored disk those who saw what it lost", async () => {
  await using folder = await mkdtempDisposable(join(tmpdir(), "restarts-"));
  const [dataDir, backup] = [join(folder.path, "data"), join(folder.path, "backup")];
  const port = await findFreePort();
  await using cleanup = new AsyncDisposableStack();
  let postgres = await startPostgres({ dataDir, port });
  cleanup.defer(() => postgres.stop());
  const server = cleanup.use(
    await createSampleServer({ DATABASE_URL: await createDatabase(postgres.url, "app") }),
  );
  const {
    id: teamId,
    owner: { api },
  } = await server.addTeam();

  async function restart(meanwhile = async () => {}) {
    await postgres.stop();
    await meanwhile();
    postgres = await startPostgres({ dataDir, port });
    await vi.waitFor(() => api.getMe(), { timeout: 10_000 });
  }
  const look = async () => {
    const { version, epoch } = await api.listSampleCards({ teamId });
    return { since: version, epoch };
  };
  const write = (title) => api.createSampleCard({ teamId, title }).then(look);
  const catchUp = (held) => api.listSampleCardChanges({ teamId, ...held });

  const empty = await look();
  await restart();
  const first = await write("First");
  const backedUp = await write("Backed up");
  await restart(() => copyDisk(dataDir, backup));
  expect(await look()).toEqual(backedUp);

  const lost = await write("Lost");
  await restart();
  const latest = await write("Lost too");
  for (const held of [empty, first, backedUp, lost, latest]) {
    expect(await catchUp(held)).toMatchObject({ mustReload: false, version: 4, epoch: latest.epoch });
  }

  await restart(() => rm(dataDir, { recursive: true }).then(() => rename(backup, dataDir)));
  // As if the disk had been copied while Postgres ran, and that run had gone on.
  const lostInSameRun = { ...backedUp, since: 3 };
  for (const title of [null, "A", "B", "C"]) {
    if (title) await write(title);
    for (const held of [lost, latest, lostInSameRun])
      expect(await catchUp(held)).toMatchObject({ mustReload: true });
    for (const held of [first, backedUp]) expect(await catchUp(held)).toMatchObject({ mustReload: false });
  }
}, 120_000);
