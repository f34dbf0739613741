import { roleTo, type TeamRole } from "@repo/models";
import { expect, vi } from "vitest";
import { at } from "../model/search.ts";
import type { Actions, Situation } from "./model.ts";
import type { Held } from "./tab.ts";

const roles: TeamRole[] = [roleTo.manage, roleTo.write, roleTo.manage, roleTo.read, roleTo.manage];

/** What people do to their teams and tabs, whichever collections those have. */
export const commonActions = {
  changeRole: {
    weight: 4,
    run: ({ owner, others, teamId, pick }) =>
      owner.api.updateTeamMember({ teamId, userId: at(others, pick).id, role: at(roles, pick) }),
  },
  removeMember: {
    weight: 3,
    run: ({ owner, others, teamId, pick }) =>
      owner.api.removeTeamMember({ teamId, userId: at(others, pick).id }),
  },
  rejoin: {
    weight: 6,
    async run({ owner, others, teamId, pick }) {
      const { token } = await owner.api.createTeamInvite({ teamId, role: roleTo.manage });
      await at(others, pick).api.acceptTeamInvite({ token });
    },
  },

  goOffline: { weight: 2, run: (situation) => setOffline(situation, true) },
  goOnline: { weight: 8, run: (situation) => setOffline(situation, false) },
  reload: {
    weight: 5,
    async run({ tab }) {
      // Until then, a page warns whoever leaves it.
      await vi.waitFor(() => expect(tab.collections.uploads.isKept()).toBe(true), {
        interval: 1,
        timeout: 5000,
      });
      tab.reload();
    },
  },
  wake: { weight: 12, run: ({ tab }) => tab.collections.refresh() },
} satisfies Actions<Held, unknown>;

function setOffline({ tabs, tab: { device } }: Situation<Held, unknown>, isOffline: boolean): void {
  device.isOffline = isOffline;
  for (const { socket } of tabs.filter((tab) => tab.device === device)) {
    if (isOffline) socket.disconnect();
    else socket.connect();
  }
}
