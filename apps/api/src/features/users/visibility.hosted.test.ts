import { expect, test } from "vitest";
import { startServer } from "#kit/testing";
import { leaveOutPeopleDirectory } from "../../testing/people-directory.ts";
import { startRedis } from "../../testing/redis-server.ts";
import { shareTeam } from "../../testing/share-team.ts";

leaveOutPeopleDirectory();

test("on another node too, only those who are teammates now hear of someone", async () => {
  const { url: REDIS_URL } = await startRedis();
  const here = await startServer({ REDIS_URL });
  const there = await startServer({ REDIS_URL, DATABASE_URL: here.databaseUrl });
  const [ada, mate, former] = [await here.addUser(), await there.connectUser(), await there.connectUser()];
  await shareTeam(here, [mate, ada, former]);
  const watch = ({ socket }) => socket.emit("presence.watch", { userIds: [ada.id] });
  await Promise.all([watch(mate), watch(former)]);
  await here.db.query("delete from team_members where user_id = $1", [former.id]);

  await ada.socket.connect();
  await expect(mate.socket).toReceiveEvent("presence.changed", { userId: ada.id, online: true });
  expect([await watch(mate), await watch(former)]).toEqual([
    { onlineUserIds: [ada.id] },
    { onlineUserIds: [] },
  ]);
  await ada.api.updateMe({ status: "Away" });
  await ada.api.deleteMe();

  await expect(mate.socket).toReceiveEvent("user.changed", { user: { status: "Away" } });
  await expect(mate.socket).toReceiveEvent("user.deleted", { userId: ada.id });
  for (const name of ["presence.changed", "user.changed", "user.deleted"]) {
    await expect(former.socket).not.toReceiveEvent(name);
  }
});
