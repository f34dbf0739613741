import type { ProfileChanges } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient } from "#kit";
import { SessionStore } from "../auth/session-store.ts";

type AccountState = {
  updateProfile(changes: ProfileChanges): Promise<void>;
  setAvatar(file: File): Promise<void>;
  removeAvatar(): Promise<void>;
};

export const AccountStore = defineStore<AccountState>("AccountStore", ({ read }) => {
  const { api } = read(ApiClient);
  const { setUser } = read(SessionStore);

  return {
    updateProfile: (changes) => api.updateMe(changes).then(setUser),
    setAvatar: (file) => api.setAvatar({ file }).then(setUser),
    removeAvatar: () => api.removeAvatar().then(setUser),
  };
});
