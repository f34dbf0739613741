import { createHmac } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { createClient } from "@repo/client";
import { createChat } from "@repo/client/chat";
import { createCollections } from "@repo/client/collections";
import { boardTasksCollection, highestRole } from "@repo/models";
import type { Database, Member } from "../database.ts";
import { type Comparison, type Sample, watchServer } from "../figures.ts";
import { connectAll } from "../load-client.ts";
import { authSecret, type Server, startServer } from "../servers.ts";
import type { Run, Workload } from "../workloads/workload.ts";

type Page = "the board" | "a room of 25";

/** Clients check every 30 seconds, so arrivals that are spread over a multiple of that give an even load. */
const arrivalMs = 90_000;
const measuredMs = 60_000;

/** Each room's members are also a team, with its id. Their sessions were last renewed at any time in 5 minutes. */
async function addTeams({ client }: Database): Promise<void> {
  await client.query(`
    insert into teams (id, name) select id, 'Bench' from chat_rooms;
    insert into team_members (team_id, user_id, role) select chat_room_id, user_id, '${highestRole}' from participants;
    insert into board_tasks (team_id, title, status) select id, 'A task', 'to-do' from teams;
    update sessions set updated_at = now() - random() * interval '5 minutes';
    update sessions set expires_at = updated_at + interval '30 days';
    analyze`);
}

/** The real client on a cookie, with the refreshes that the web app's stores add. The chat runs on every page. */
async function openTab(
  url: string,
  member: Member,
  page: Page,
  others: Member[],
  fail: (error: unknown) => void,
): Promise<() => void> {
  const { userId, token, chatRoomId: teamId } = member;
  const signed = `${token}.${createHmac("sha256", authSecret).update(token).digest("base64")}`;
  const headers = { cookie: `better-auth.session_token=${encodeURIComponent(signed)}` };
  const { socket } = createClient({ url, token });
  const { api } = createClient({
    url,
    async fetch(url, init) {
      const response = await fetch(url, { ...init, headers });
      if (!response.ok) fail(new Error(`${url} gave ${response.status}.`));
      return response;
    },
  });

  await socket.connect();
  const chat = createChat({ client: { api, socket }, userId });
  const collections = createCollections({ client: { api, socket }, userId });
  chat.start();
  collections.start();
  if (page === "the board") await collections.open(boardTasksCollection, { teamId }).settled();

  const userIds = page === "the board" ? [] : others.map((other) => other.userId);
  const refreshStores = (): Promise<unknown> =>
    Promise.all([api.getMe(), api.listTeams({}), socket.emit("presence.watch", { userIds })]).catch(fail);
  socket.onRefresh(refreshStores, { rarely: true });
  socket.state.subscribe((state) => fail(new Error(`A socket is ${state}.`)));

  return () => {
    chat.stop();
    collections.stop();
    socket.disconnect();
  };
}

async function watchIdle(server: Server): Promise<Sample> {
  const { cpuPercent, rssMb } = await watchServer(server, () => delay(measuredMs));
  return { value: cpuPercent, rssMb };
}

async function keepTabsOpen(server: Server, members: Member[], page: Page): Promise<Sample> {
  using cleanup = new DisposableStack();
  const failure = Promise.withResolvers<never>();
  const rooms = Map.groupBy(members, (member) => member.chatRoomId);

  async function arrive(member: Member, index: number): Promise<void> {
    await delay((index / members.length) * arrivalMs);
    cleanup.defer(
      await openTab(server.url, member, page, rooms.get(member.chatRoomId) ?? [], failure.reject),
    );
  }
  const measured = Promise.all(members.map(arrive)).then(() => watchIdle(server));
  return await Promise.race([measured, failure.promise]);
}

async function measure({ cluster }: Run, page?: Page): Promise<Sample> {
  console.log(`  ${page ?? "sockets alone"}`);
  await using database = await cluster.createDatabase();
  const members = await database.addRooms({ kind: "group", count: 200, size: 25 });
  await addTeams(database);
  await using server = await startServer("api", database.url);
  if (page) return await keepTabsOpen(server, members, page);
  await connectAll(server.url, members);
  return await watchIdle(server);
}

/** It takes minutes, so it has one round. */
export const idleClients: Workload = async (run) => {
  const alone = await measure(run);
  const compare = async (page: Page): Promise<Comparison> => ({
    title: `5,000 idle tabs that show ${page}`,
    unit: "% of a core",
    better: "lower",
    contenders: [
      ["real clients", [await measure(run, page)]],
      ["sockets alone", [alone]],
    ],
  });
  return [await compare("the board"), await compare("a room of 25")];
};
