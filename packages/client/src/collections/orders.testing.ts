import {
  contract,
  defineCollection,
  files,
  Int32,
  members,
  mergeContracts,
  parent,
  requiredLine,
} from "@repo/models";
import { type CollectionMock, type Mocks, mockCollection } from "@repo/testing";
import type { LiveCollection } from "./collections.ts";
import { cards, type Options, openTab, type Tab, teamId } from "./tabs.testing.ts";

// Three generations of related collections, for this folder's tests.

export const orders = defineCollection("sample-orders", {
  scope: "team",
  fields: {
    title: requiredLine(40),
    cost: Int32.default(0),
    rank: Int32.default(0),
    crewIds: members(),
    photos: files(),
  },
  askOnConflict: ["title", "cost"],
  namedChanges: { raise: { summary: "", predict: (order) => ({ rank: order.rank + 1 }) } },
});

const lines = defineCollection("sample-lines", {
  scope: "team",
  fields: { title: requiredLine(40), orderId: parent(orders) },
});

const remarks = defineCollection("sample-remarks", {
  scope: "team",
  fields: { title: requiredLine(40), lineId: parent(lines) },
});

export const ordersContract = mergeContracts({
  contract,
  cards: cards.contract,
  orders: orders.contract,
  lines: lines.contract,
  remarks: remarks.contract,
});

type Family = { orders: typeof orders; lines: typeof lines; remarks: typeof remarks };

export function mockOrders(mocks: Mocks<typeof ordersContract>): {
  [Key in keyof Family]: CollectionMock<Family[Key]>;
} {
  mockCollection(mocks, cards);
  return {
    orders: mockCollection(mocks, orders, [{ title: "Roof" }]),
    lines: mockCollection(mocks, lines),
    remarks: mockCollection(mocks, remarks),
  };
}

type OrdersTab = Tab & { [Key in keyof Family]: LiveCollection<Family[Key]> } & {
  settled(): Promise<unknown>;
};

/** A tab with all three open, and loaded unless it is offline. */
export async function openOrders(
  mocks: Mocks<typeof ordersContract>,
  options: Options = {},
): Promise<OrdersTab> {
  const tab = openTab(mocks, { contract: ordersContract, ...options });
  const { open } = tab.collections;
  const all = {
    orders: open(orders, { teamId }),
    lines: open(lines, { teamId }),
    remarks: open(remarks, { teamId }),
  };
  const settled = (): Promise<unknown> => Promise.all(Object.values(all).map((live) => live.settled()));
  if (!options.isOffline) await settled();
  return { ...tab, ...all, settled };
}

export const titlesOf = ({ state }: { state: { get(): { items: { title: string }[] } } }): string[] =>
  state.get().items.map(({ title }) => title);
