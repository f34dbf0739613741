import { together } from "@repo/client/collections";
import { idsIn } from "@repo/models";
import { at } from "../../model/search.ts";
import type { Actions, Situation } from "../model.ts";
import type { Open } from "./hold.ts";
import { type Ledger, newTitle, noteSeen } from "./ledger.ts";

type Now = Situation<Open, Ledger>;

type Shown<Row> = { state: { get(): { items: Row[] } } };

/** One of the oldest or the newest, where changes collide. */
export const choose = <Row>({ state }: Shown<Row>, pick: number): Row | undefined =>
  state.get().items.at((pick % 3) - 1);

const titled = ({ tab }: Now): { title: string } => ({ title: newTitle(tab.device.user.id) });

const someone = ({ devices, pick }: Now): string => at(devices.slice(0, 3), pick >> 2).user.id;

/** Returns the new title. */
function rename(now: Now, name: "orders" | "items"): string | undefined {
  const { tab, ledger, pick } = now;
  const row = choose<{ id: string; title: string }>(tab[name], pick);
  if (!row) return undefined;
  const { title } = titled(now);
  noteSeen(ledger, tab.device.user.id, title, row.title);
  tab[name].update(row.id, name === "orders" && pick % 2 ? { title, size: pick } : { title });
  return title;
}

function remove({ tab, ledger, pick }: Now, name: "sites" | "orders" | "items"): void {
  const row = choose<{ id: string; title: string }>(tab[name], pick);
  if (!row) return;
  const itemIds = [row, ...tab.items.state.get().findBy("orderId", row.id)].map(({ id }) => id);
  noteSeen(ledger, tab.device.user.id, row.id, row.title);
  tab[name].remove(row.id);

  const [items, parts] = [tab.items.state.get(), tab.parts.state.get()];
  // An item may stay if this tab has only now read that another has moved it.
  const orphans = itemIds.filter((id) => !items.find(id)).flatMap((id) => parts.findBy("itemId", id));
  if (items.findBy("orderId", row.id).length + orphans.length > 0)
    ledger.glitches.push("A deleted row's descendants stayed on show");
}

function addFile({ tab, ledger }: Now): string {
  const content = crypto.randomUUID();
  const { id } = tab.orders.addFile(new File([content], "note.txt", { type: "text/plain" }));
  ledger.files.set(id, content);
  return id;
}

/** Adds the id to a list of an order, or removes it if it is there. */
function toggle(
  { tab, ledger, pick }: Now,
  key: "watcherIds" | "photos",
  chooseId: (held: string[]) => string,
): void {
  const order = choose(tab.orders, pick);
  if (!order) return;
  const id = chooseId(idsIn(order[key]));
  const others = order[key].filter((item) => !idsIn(item).includes(id));
  const isAdded = others.length === order[key].length;
  // Merged lists may be longer than a write may be.
  if (others.length + Number(isAdded) > 5) return;
  ledger.listEdits.push(`${order.id} ${isAdded ? "+" : "-"}${id}`);
  tab.orders.update(order.id, { [key]: isAdded ? [...others, id] : others });
}

export const edits: Actions<Open, Ledger> = {
  addSite: {
    weight: 2,
    run: (now) => now.tab.sites.create({ ...titled(now), nearId: choose(now.tab.sites, now.pick)?.id }),
  },
  addOrder: {
    weight: 4,
    run(now) {
      const { tab, pick } = now;
      const [siteId, authorId] = [choose(tab.sites, pick)?.id, tab.device.user.id];
      tab.orders.create({ ...titled(now), siteId, authorId, signature: pick % 2 ? addFile(now) : null });
    },
  },
  addItem: {
    weight: 4,
    run(now) {
      const order = choose(now.tab.orders, now.pick);
      if (order) now.tab.items.create({ ...titled(now), orderId: order.id });
    },
  },
  addPart: {
    weight: 3,
    run: (now) => now.tab.parts.create({ ...titled(now), itemId: choose(now.tab.items, now.pick)?.id }),
  },
  addTogether: {
    weight: 8,
    run(now) {
      const { tab, ledger, pick } = now;
      const [order, item, part] = [titled(now), titled(now), titled(now)];
      together(() => {
        const orderId = tab.orders.create({ ...order, assigneeId: someone(now) });
        tab.parts.create({ ...part, itemId: tab.items.create({ ...item, orderId }) });
        // Last, so that a conflict has the others to take back.
        const renamed = rename(now, pick % 2 ? "orders" : "items");
        ledger.batches.push([order.title, item.title, part.title, ...(renamed ? [renamed] : [])]);
      });
    },
  },

  renameOrder: { weight: 20, run: (now) => rename(now, "orders") },
  renameItem: { weight: 6, run: (now) => rename(now, "items") },
  moveItem: {
    weight: 4,
    run({ tab: { items, orders }, pick }) {
      const [item, order] = [choose(items, pick), choose(orders, pick >> 2)];
      if (item && order) items.update(item.id, { orderId: order.id });
    },
  },
  refer: {
    weight: 6,
    run(now) {
      const { orders, sites } = now.tab;
      const [order, siteId] = [choose(orders, now.pick), choose(sites, now.pick >> 2)?.id];
      const changes = at([{ siteId }, { depotId: siteId }, { assigneeId: someone(now) }], now.pick >> 4);
      if (order) orders.update(order.id, changes);
    },
  },
  watch: { weight: 12, run: (now) => toggle(now, "watcherIds", () => someone(now)) },
  attach: { weight: 8, run: (now) => toggle(now, "photos", () => addFile(now)) },
  detach: { weight: 3, run: (now) => toggle(now, "photos", (held) => held[0] ?? addFile(now)) },

  removeSite: { weight: 3, run: (now) => remove(now, "sites") },
  removeOrder: { weight: 4, run: (now) => remove(now, "orders") },
  removeItem: { weight: 2, run: (now) => remove(now, "items") },
};
