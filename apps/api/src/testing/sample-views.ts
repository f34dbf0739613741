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
  roleTo,
} from "@repo/models";
import { z } from "zod";
import { collectionTable } from "../collections/collection-table.ts";
import type { CollectionRules } from "../collections/rules.ts";
import { type ServedCollection, serveCollection } from "../collections/serve-collection.ts";
import type { Platform } from "../platform.ts";

// Collections that not everyone sees whole, for the tests of views: a project has tickets, which have steps.

export const sampleProjects = defineCollection("sample-projects", {
  scope: "team",
  fields: { title: requiredLine(40), isPrivate: z.boolean().default(false), memberIds: members() },
  visibleTo: [{ where: { isPrivate: [false] } }, { namedIn: "memberIds" }],
});

export const sampleTickets = defineCollection("sample-tickets", {
  scope: "team",
  fields: {
    title: requiredLine(40),
    projectId: parent(sampleProjects).nullable(),
    assigneeId: member().nullable(),
    twinId: ref("sample-tickets").nullable(),
    cost: Int32.default(0),
    photos: files(),
    invoice: file().nullable(),
    isClosed: z.boolean().default(false),
  },
  onDevice: { isClosed: [false] },
  query: { sort: ["title"] },
  visibleTo: [{ role: roleTo.manage }, { namedIn: "assigneeId" }],
  restricted: { cost: roleTo.manage, invoice: roleTo.manage },
  askOnConflict: ["title", "cost"],
  namedChanges: {
    discount: { summary: "Take one off the cost", predict: ({ cost }) => ({ cost: cost && cost - 1 }) },
  },
});

export const sampleSteps = defineCollection("sample-steps", {
  scope: "team",
  fields: { title: requiredLine(40), ticketId: parent(sampleTickets) },
});

export const sampleViewsContract = mergeContracts({
  projects: sampleProjects.contract,
  tickets: sampleTickets.contract,
  steps: sampleSteps.contract,
});

export type SampleViews = {
  rules: CollectionRules<typeof sampleTickets>;
  served: {
    projects: ServedCollection<typeof sampleProjects>;
    tickets: ServedCollection<typeof sampleTickets>;
    steps: ServedCollection<typeof sampleSteps>;
  };
};

export const sampleViewTables = {
  projects: collectionTable(sampleProjects),
  tickets: collectionTable(sampleTickets),
  steps: collectionTable(sampleSteps),
};

export const serveSampleViews = (platform: Platform, rules: SampleViews["rules"]): SampleViews["served"] => ({
  projects: serveCollection(platform, sampleProjects, sampleViewTables.projects),
  tickets: serveCollection(platform, sampleTickets, sampleViewTables.tickets, rules),
  steps: serveCollection(platform, sampleSteps, sampleViewTables.steps),
});

const decidedBy = (columns: string): string => `constraint decides_view check (num_nulls(${columns}) >= 0),`;

/** By table, the further columns that `pnpm db:generate` would write. */
export const viewColumns: Record<string, string> = {
  sample_projects: `is_private boolean not null default false, member_ids uuid[] not null default '{}',
      ${decidedBy("is_private, member_ids")}`,
  sample_tickets: `project_id uuid constraint reference_project_id references sample_projects on delete cascade,
      twin_id uuid constraint reference_twin_id references sample_tickets on delete set null,
      assignee_id uuid, cost integer not null default 0, photos jsonb not null default '[]', invoice jsonb,
      is_closed boolean not null default false, ${decidedBy("assignee_id, is_closed, project_id")}`,
  sample_steps: `ticket_id uuid not null constraint reference_ticket_id references sample_tickets on delete cascade,
      ${decidedBy("ticket_id")}`,
};

export const viewIndexes =
  "create index if not exists sample_tickets_on_device on sample_tickets (team_id, id) where not is_closed;";
