import { sampleItems, sampleOrders, sampleParts, sampleSites } from "@repo/api/testing";
import { createClient } from "@repo/client";
import { expect } from "vitest";
import { expectFreshState } from "../fresh-state.ts";
import type { Stage } from "../model.ts";
import { sampleContract } from "../tab.ts";
import { expectEffects, expectMergedLists, expectNoSurprises, expectWholeBatches } from "./expect-writes.ts";
import { readHistory } from "./history.ts";
import type { Open } from "./hold.ts";
import type { Ledger } from "./ledger.ts";

export async function expectSettled({
  server,
  ledger,
  teams: [team],
  devices,
  tabs,
}: Stage<Open, Ledger>): Promise<void> {
  if (!team) throw new Error("There is no team.");
  const { teamId, owner } = team;
  const apiOf = ({
    token,
  }: {
    token: string;
  }): ReturnType<typeof createClient<typeof sampleContract>>["api"] =>
    createClient({ url: server.url, token, contract: sampleContract }).api;

  const history = await readHistory(server, [teamId]);
  expectWholeBatches(history, ledger);
  expectNoSurprises(history, ledger);
  expectMergedLists(history, devices, ledger);
  expectEffects(history, devices, ledger);

  const all = { teamId, limit: 1000 };
  const { items: orders } = await apiOf(owner).listSampleOrders(all);
  const { items: members } = await owner.api.listTeamMembers({ teamId });
  const named = orders.flatMap(({ assigneeId, watcherIds }) => [assigneeId ?? [], watcherIds].flat());
  expect(
    named.filter((id) => !members.some(({ user }) => user.id === id)),
    "people who have left",
  ).toEqual([]);

  const waiting = await Promise.all(
    devices.map(({ user, uploadStorage }) => uploadStorage?.list(user.id) ?? []),
  );
  // Only someone who has left the team, or may no longer write, is refused.
  const refused = waiting
    .flat()
    .filter(({ failure }) => ["NOT_FOUND", "FORBIDDEN"].includes(failure?.code ?? ""));
  for (const { id, isReady } of orders.flatMap(({ photos, signature }) => [photos, signature ?? []].flat())) {
    if (refused.some((upload) => upload.id === id)) continue;
    const content = isReady && (await (await owner.api.downloadCollectionFile({ teamId, id })).text());
    expect(content, "files").toBe(ledger.files.get(id));
  }

  for (const { device, ...tab } of tabs) {
    const api = apiOf(device.user);
    const opened = [
      { collection: sampleSites, ...tab.sites, fetch: () => api.listSampleSites(all) },
      { collection: sampleOrders, ...tab.orders, fetch: () => api.listSampleOrders(all) },
      { collection: sampleItems, ...tab.items, fetch: () => api.listSampleItems(all) },
      { collection: sampleParts, ...tab.parts, fetch: () => api.listSampleParts(all) },
    ];
    await Promise.all(opened.map((one) => expectFreshState(device, { ...one, scopeId: teamId })));
  }
  expect(ledger.glitches, "glitches").toEqual([]);
}
