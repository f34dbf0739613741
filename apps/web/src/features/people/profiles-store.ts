import type { User } from "@repo/models";
import { defineStore } from "@repo/provider";
import { useEffect } from "react";
import { ApiClient, hasCode, msg, translate } from "#kit";
import { onLanguageChange } from "../../language/current-language.ts";
import { createInterest } from "./interest.ts";

export type Profile = Pick<User, "id" | "name" | "avatarUrl">;

type ProfilesState = {
  byId: Record<string, Profile>;
  /** Saves a request for each of these. */
  remember(users: User[]): void;
  /** Fetches a profile and keeps it current, until the returned function is called. */
  follow(id: string): () => void;
};

export const deletedUserName = msg("Deleted user");

const deletedUser = (id: string): Profile => ({ id, name: translate(deletedUserName), avatarUrl: null });

/** Names and pictures, for whatever knows a person only by id. */
export const ProfilesStore = defineStore<ProfilesState>("ProfilesStore", ({ get, set, read, effect }) => {
  const { api, socket } = read(ApiClient);
  const onScreen = createInterest();
  // Fetched, or being fetched, since the socket last connected: events keep these current.
  const current = new Set<string>();
  const deleted = new Set<string>();

  function put(...profiles: Profile[]): void {
    set({ byId: { ...get().byId, ...Object.fromEntries(profiles.map((profile) => [profile.id, profile])) } });
  }

  function putDeleted(id: string): void {
    deleted.add(id);
    put(deletedUser(id));
  }

  async function load(id: string): Promise<void> {
    if (current.has(id)) return;
    current.add(id);
    try {
      put(await api.getUser({ id }));
    } catch (error) {
      if (hasCode(error, "NOT_FOUND")) putDeleted(id);
      else current.delete(id);
    }
  }

  effect(() => socket.on("user.changed", ({ user }) => user.id in get().byId && put(user)));
  effect(() => socket.on("user.deleted", ({ userId }) => userId in get().byId && putDeleted(userId)));
  // Renamed here, so that whoever shows a name need not ask whether it is a real one.
  effect(() => onLanguageChange(() => deleted.forEach(putDeleted)));
  effect(() =>
    socket.state.subscribe(() => ["reconnecting", "offline"].includes(socket.state.get()) && current.clear()),
  );
  effect(() => socket.onRefresh(() => onScreen.ids().forEach(load)));

  return {
    byId: {},
    remember(users) {
      const unknown = users.filter(({ id }) => !(id in get().byId));
      for (const { id } of unknown) current.add(id);
      if (unknown.length > 0) put(...unknown);
    },
    follow(id) {
      void load(id);
      return onScreen.add(id);
    },
  };
});

/** Has an empty name until it has loaded. */
export function useProfile(id: string): Profile {
  const { follow } = ProfilesStore.useRead();
  useEffect(() => follow(id), [follow, id]);

  return ProfilesStore.useSelect(({ byId }) => ({
    id,
    name: byId[id]?.name ?? "",
    avatarUrl: byId[id]?.avatarUrl ?? null,
  }));
}
