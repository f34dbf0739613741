import { sql } from "drizzle-orm";
import { expect, test, vi } from "vitest";
import { countLockWaits } from "../../testing/lock-waits.ts";
import { drawPicture } from "../../testing/pictures.ts";
import { startServerWith } from "../../testing/platform-server.ts";

const mb = 2 ** 20;

async function start(env) {
  const sumBytes = vi.fn(async (db, userId) => {
    const { rows } = await db.execute(sql`select sum(size) from sample_files where user_id = ${userId}`);
    return Number(rows[0].sum);
  });
  const server = await startServerWith(({ uploadQuota }) => ({ nothing: uploadQuota.include(sumBytes) }), {
    env,
  });
  await server.db.query("create table sample_files (user_id uuid, size int)");
  const add = ({ id }, bytes, tx) =>
    server.platform.uploadQuota.admit({ userId: id, bytes, tx }, (db) =>
      db.execute(sql`insert into sample_files values (${id}, ${bytes})`),
    );
  return { server, sumBytes, add };
}

test("a user's files fit to the byte, two at once cannot pass together, and deleting frees room", async () => {
  const { server, add } = await start({ UPLOAD_QUOTA_MB: "2" });
  const [ada, ben] = await Promise.all([server.addUser(), server.addUser()]);

  const { second } = await server.platform.db.transaction(async (tx) => {
    await add(ada, 1.5 * mb, tx);
    const second = add(ada, mb).catch((error) => error);
    await expect.poll(() => countLockWaits(server)).toBe(1);
    await add(ben, 2 * mb);
    return { second };
  });

  expect(await second).toMatchObject({
    code: "PAYLOAD_TOO_LARGE",
    message: expect.stringMatching(/2 MB in all, and 0.5 MB is left. Delete/),
  });
  await add(ada, 0.5 * mb);
  await expect(add(ada, 1)).rejects.toThrow("0 MB is left");
  await ada.api.setAvatar({ file: await drawPicture() });
  await server.db.query("delete from sample_files where size > $1", [mb]);
  await add(ada, 1.5 * mb);
});

test("without the setting nothing is summed", async () => {
  const { server, sumBytes, add } = await start();
  await add(await server.addUser(), 2000 * mb);
  expect(sumBytes).not.toHaveBeenCalled();
});
