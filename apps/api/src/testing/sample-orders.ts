import {
  defineCollection,
  file,
  files,
  Int32,
  member,
  members,
  mergeContracts,
  parent,
  ref,
  requiredLine,
  Time,
} from "@repo/models";
import { text } from "drizzle-orm/pg-core";
import { collectionTable } from "../collections/collection-table.ts";
import type { CollectionRules } from "../collections/rules.ts";
import { type ServedCollection, serveCollection } from "../collections/serve-collection.ts";
import type { Platform } from "../platform.ts";

// Related collections that exist only in the tests of collections themselves: an order has items, which have parts.

export const sampleSites = defineCollection("sample-sites", {
  scope: "team",
  fields: { title: requiredLine(40), nearId: ref("sample-sites").nullable() },
});

export const sampleOrders = defineCollection("sample-orders", {
  scope: "team",
  fields: {
    title: requiredLine(40),
    size: Int32.default(1),
    dueAt: Time.nullable(),
    siteId: ref(sampleSites, { onDelete: "refuse" }).nullable(),
    depotId: ref(sampleSites).nullable(),
    assigneeId: member().nullable(),
    authorId: member({ onLeave: "keep" }).nullable(),
    watcherIds: members(),
    photos: files({ max: 5 }),
    signature: file().nullable(),
  },
  askOnConflict: ["title", "dueAt"],
});

export const sampleItems = defineCollection("sample-items", {
  scope: "team",
  fields: { title: requiredLine(40), orderId: parent(sampleOrders) },
  askOnConflict: ["title"],
});

export const sampleParts = defineCollection("sample-parts", {
  scope: "team",
  fields: { title: requiredLine(40), itemId: parent(sampleItems).nullable() },
});

export const sampleOrdersContract = mergeContracts({
  sites: sampleSites.contract,
  orders: sampleOrders.contract,
  items: sampleItems.contract,
  parts: sampleParts.contract,
});

export type SampleOrders = {
  rules: CollectionRules<typeof sampleOrders>;
  served: {
    sites: ServedCollection<typeof sampleSites>;
    orders: ServedCollection<typeof sampleOrders>;
    items: ServedCollection<typeof sampleItems>;
    parts: ServedCollection<typeof sampleParts>;
  };
};

export const serveSampleOrders = (
  platform: Platform,
  rules: SampleOrders["rules"],
): SampleOrders["served"] => ({
  sites: serveCollection(platform, sampleSites, collectionTable(sampleSites)),
  orders: serveCollection(
    platform,
    sampleOrders,
    collectionTable(sampleOrders, { billingId: text() }),
    rules,
  ),
  items: serveCollection(platform, sampleItems, collectionTable(sampleItems)),
  parts: serveCollection(platform, sampleParts, collectionTable(sampleParts)),
});

/** By table, the further columns that `pnpm db:generate` would write. */
export const orderColumns: Record<string, string> = {
  sample_sites: `near_id uuid constraint reference_near_id references sample_sites on delete set null,`,
  sample_orders: `size integer not null default 1, due_at timestamptz(3),
      site_id uuid constraint reference_site_id references sample_sites,
      depot_id uuid constraint reference_depot_id references sample_sites on delete set null,
      assignee_id uuid, author_id uuid, watcher_ids uuid[] not null default '{}',
      photos jsonb not null default '[]', signature jsonb, billing_id text,`,
  sample_items: `order_id uuid not null constraint reference_order_id references sample_orders on delete cascade,`,
  sample_parts: `item_id uuid constraint reference_item_id references sample_items on delete cascade,`,
};
