import { randomUUID } from "node:crypto";
import type { TestServer, TestUser } from "@repo/api/testing";
import { ApiError, type Client, createClient } from "@repo/client";
import type { Message } from "@repo/models";
import * as fc from "fast-check";
import { expect } from "vitest";
import { createFaultyNetwork, type Fate } from "../../model/faulty-network.ts";
import { at, byWeight, fatesOf, settle } from "../../model/search.ts";
import { fetchHistory } from "../fetch-history.ts";
import { type ActionName, actions } from "./actions.ts";
import { type Device, openDevice } from "./device.ts";
import { expectFreshState, expectSendsStored } from "./expectations.ts";

type Step = { action: ActionName; device: number; room: number; pick: number; overlapsNext: boolean };

type Scenario = { steps: Step[]; fates: Fate[] };

/** Random steps, on a network that does the given kinds of harm to about half of the traffic. */
export function scenarios(harms: Fate["kind"][]): fc.Arbitrary<Scenario> {
  const step = fc.record({
    action: byWeight(actions),
    device: fc.nat(3),
    room: fc.nat(2),
    pick: fc.nat(119),
    overlapsNext: fc.boolean(),
  });
  return fc.record({
    steps: fc.array(step, { minLength: 60, maxLength: 120 }),
    fates: fatesOf(harms),
  });
}

/** Plays a scenario with three new users on four devices, and throws unless every device ends up right. */
export async function play(
  server: TestServer,
  { steps, fates }: Scenario,
  { sabotage, breaks }: { sabotage?: (client: Client) => Client; breaks?: RegExp } = {},
): Promise<void> {
  const [ada, ben, cy] = await Promise.all([server.addUser(), server.addUser(), server.addUser()]);
  const users = [ada, ben, cy];
  const roomIds = await createRooms(ada, ben, cy);

  const network = createFaultyNetwork(fates);
  using cleanup = new DisposableStack();
  const devices = [ada, ben, cy, ada].map((user) => {
    const client = createClient({ url: server.url, token: user.token, ...network });
    return cleanup.adopt(openDevice(user, sabotage?.(client) ?? client, roomIds), (device) => device.close());
  });
  await Promise.all(devices.map((device) => device.client.socket.connect()));
  await network.quiet();

  const outcomes: Promise<unknown>[] = [];
  for (const { action, pick, overlapsNext, ...step } of steps) {
    const situation = {
      device: at(devices, step.device),
      id: at(roomIds, step.room),
      otherUserId: at(users, pick).id,
      pick,
    };
    outcomes.push(
      Promise.try<unknown, []>(() => actions[action].run(situation)).then(() => undefined, unlessExpected),
    );
    if (!overlapsNext) await network.quiet();
    network.step();
  }

  network.heal();
  expect((await Promise.all(outcomes)).filter(Boolean), "unexpected errors").toEqual([]);
  await Promise.all(devices.map((device) => device.client.socket.connect()));
  // A lost last event leaves no gap to notice. This is the check that would come within 30 seconds.
  if (fates.some((fate) => fate.kind === "lost")) for (const device of devices) device.chat.refresh();

  await settle(() => expectSettled(devices, roomIds), breaks);
  expect(
    devices.flatMap((device) => device.glitches),
    "glitches",
  ).toEqual([]);
}

async function expectSettled(devices: Device[], roomIds: string[]): Promise<void> {
  await Promise.all(devices.map(expectFreshState));

  const stored = new Map<string, string[]>();
  for (const id of roomIds) {
    const member = devices.find(({ chat }) => chat.rooms.get().items.some((room) => room.id === id));
    // A room without members is closed, and its messages are gone.
    if (member)
      stored.set(
        id,
        (await fetchHistory(member.user.api, id)).map((message) => message.clientId),
      );
  }
  for (const device of devices) expectSendsStored(device, stored);
}

/**
 * A group with several pages of history and an unread count at its cap, an empty group, and a direct room.
 * The first group's latest page quotes a message by each user, from before that page.
 */
async function createRooms(ada: TestUser, ben: TestUser, cy: TestUser): Promise<string[]> {
  const busy = await ada.api.createChatRoom({ name: randomUUID() });
  const empty = await ben.api.createChatRoom({ name: randomUUID() });
  const direct = await ada.api.openDirectRoom({ userId: ben.id });
  await Promise.all([ben, cy].map((user) => user.api.joinChatRoom({ id: busy.id })));
  await cy.api.joinChatRoom({ id: empty.id });

  const say = ({ api }: TestUser, replyToId?: string): Promise<Message> =>
    api.createMessage({ id: busy.id, clientId: randomUUID(), content: "Earlier", replyToId });
  const oldest = await Promise.all([ada, ben, cy].map((user) => say(user)));
  for (const { socket } of [ada, ben]) {
    await socket.connect();
    const message = { chatRoomId: busy.id, content: "Earlier" };
    await Promise.all(
      Array.from({ length: 51 }, () => socket.emit("message.create", { ...message, clientId: randomUUID() })),
    );
    socket.disconnect();
  }
  for (const { id } of oldest) await say(ben, id);
  return [busy.id, empty.id, direct.id];
}

function unlessExpected(error: unknown): unknown {
  const expected = ["FORBIDDEN", "NOT_FOUND", "CONFLICT", "VALIDATION_FAILED", "NETWORK", "ABORTED"];
  return error instanceof ApiError && expected.includes(error.code) ? undefined : error;
}
