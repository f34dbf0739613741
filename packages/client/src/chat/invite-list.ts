import { type Invite, limits } from "@repo/models";
import { createObservable, type Observable } from "../observable.ts";
import { type Loadable, loading, reuse, withError, withItems } from "../sync/loadable.ts";
import type { Context } from "./context.ts";

/** My pending invites. They are few and carry no revision, so each event about them means a refetch. */
export type InviteList = {
  state: Observable<Loadable<Invite>>;
  /** Drops an invite that I have just accepted or declined. */
  forget(chatRoomId: string): void;
  refresh(): void;
};

export function createInviteList(
  { api, scheduler }: Context,
  onInvited: (invite: Invite) => void,
): InviteList {
  const state = createObservable(loading<Invite>());
  let removals = 0;

  const load = scheduler.createTask(async () => {
    const removalsBefore = removals;
    try {
      const invites = await fetchAll();
      // Otherwise the answer may still hold the forgotten invite, and `forget` has asked for another.
      if (removals === removalsBefore) replace(invites);
    } catch (error) {
      state.set(withError(state.get(), error));
      throw error;
    }
  });

  async function fetchAll(cursor?: string): Promise<Invite[]> {
    const { items, nextCursor } = await api.listInvites({ cursor, limit: limits.maxPageSize });
    return nextCursor ? [...items, ...(await fetchAll(nextCursor))] : items;
  }

  function replace(invites: Invite[]): void {
    const before = state.get();
    const held = new Map(before.items.map((invite) => [invite.chatRoom.id, invite]));
    const items = invites.map((invite) => reuse(held.get(invite.chatRoom.id), invite));
    state.set(withItems(before, items));
    if (before.status !== "ready") return;
    for (const invite of items) if (!held.has(invite.chatRoom.id)) onInvited(invite);
  }

  return {
    state,
    forget(chatRoomId) {
      const { status, items } = state.get();
      if (status === "ready") replace(items.filter((invite) => invite.chatRoom.id !== chatRoomId));
      removals += 1;
      load.request();
    },
    refresh() {
      if (state.get().status === "failed") state.set(loading());
      load.runNow();
    },
  };
}
