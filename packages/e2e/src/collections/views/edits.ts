import { together } from "@repo/client/collections";
import { at } from "../../model/search.ts";
import type { Actions, Situation } from "../model.ts";
import { choose } from "../orders/edits.ts";
import { newCost, newTitle } from "./contents.ts";
import type { Open } from "./hold.ts";

type Now = Situation<Open, unknown>;

const someone = ({ devices, pick }: Now): string => at(devices.slice(0, 3), pick >> 2).user.id;

/** An action on one of the rows that the tab shows, if it shows any. */
function on(
  name: "projects" | "tickets" | "steps" | "allTickets" | "allSteps",
  weight: number,
  act: (id: string, now: Now) => unknown,
): Actions<Open, unknown>[string] {
  return {
    weight,
    run(now) {
      const row = choose<{ id: string }>(now.tab[name], now.pick);
      return row && act(row.id, now);
    },
  };
}

function share(id: string, now: Now): void {
  const { projects } = now.tab;
  const [held = [], userId] = [projects.state.get().find(id)?.memberIds, someone(now)];
  const memberIds = held.includes(userId) ? held.filter((other) => other !== userId) : [...held, userId];
  projects.update(id, { memberIds });
}

function addTicket(now: Now): void {
  const { tab, pick } = now;
  together(() => {
    const projectId = pick % 2 ? choose(tab.projects, pick)?.id : null;
    const ticketId = tab.tickets.create({ title: newTitle(), projectId, assigneeId: someone(now) });
    tab.steps.create({ title: newTitle(), ticketId });
  });
}

/** Whoever loses the ticket must not hear of the step, though it is written while the ticket is still theirs. */
function addStepThenReassign(ticketId: string, now: Now): void {
  together(() => {
    now.tab.steps.create({ title: newTitle(), ticketId });
    now.tab.tickets.update(ticketId, { assigneeId: someone(now) });
  });
}

export const edits: Actions<Open, unknown> = {
  addProject: {
    weight: 3,
    run: (now) => now.tab.projects.create({ title: newTitle(), isPrivate: true, memberIds: [someone(now)] }),
  },
  renameProject: on("projects", 5, (id, { tab }) => tab.projects.update(id, { title: newTitle() })),
  setPrivate: on("projects", 6, (id, { tab, pick }) =>
    tab.projects.update(id, { isPrivate: pick % 2 === 0 }),
  ),
  share: on("projects", 8, share),
  addTicket: { weight: 8, run: addTicket },
  renameTicket: on("tickets", 10, (id, { tab }) => tab.tickets.update(id, { title: newTitle() })),
  price: on("tickets", 8, (id, { tab }) => tab.tickets.update(id, { cost: newCost() })),
  reassign: on("tickets", 10, (id, now) => now.tab.tickets.update(id, { assigneeId: someone(now) })),
  addStepThenReassign: on("tickets", 6, addStepThenReassign),
  moveTicket: on("tickets", 5, (id, { tab, pick }) =>
    tab.tickets.update(id, { projectId: choose(tab.projects, pick >> 2)?.id ?? null }),
  ),
  close: on("tickets", 6, (id, { tab }) => tab.tickets.update(id, { isClosed: true })),
  reopen: on("allTickets", 6, (id, { tab }) => tab.tickets.update(id, { isClosed: false })),
  renameAnyTicket: on("allTickets", 5, (id, { tab }) => tab.tickets.update(id, { title: newTitle() })),
  reassignAny: on("allTickets", 4, (id, now) => now.tab.tickets.update(id, { assigneeId: someone(now) })),
  addStepToAny: on("allTickets", 3, (ticketId, { tab }) => tab.steps.create({ title: newTitle(), ticketId })),
  renameAnyStep: on("allSteps", 5, (id, { tab }) => tab.steps.update(id, { title: newTitle() })),
  removeTicket: on("tickets", 1, (id, { tab }) => tab.tickets.remove(id)),
  renameStep: on("steps", 10, (id, { tab }) => tab.steps.update(id, { title: newTitle() })),
  moveStep: on("steps", 4, (id, { tab, pick }) =>
    tab.steps.update(id, { ticketId: choose(tab.tickets, pick >> 2)?.id }),
  ),
  retry: {
    weight: 6,
    run: ({ tab: { collections } }) =>
      collections.problems.get().map(({ mutationId }) => collections.retry(mutationId)),
  },
};
