import { ApiError } from "@repo/client";
import type { TeamInvitePreview } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient } from "../../state/api-client.ts";
import { createLoader } from "./loading.ts";
import { recallInviteToken, rememberInviteToken, rememberTeam } from "./remembered.ts";

type Invitation =
  | { status: "loading" }
  | { status: "unusable" }
  | { status: "failed"; error: unknown }
  | ({ status: "open" } & TeamInvitePreview);

type InvitationState = { invitation: Invitation; load(): void; accept(userId: string): Promise<void> };

const isUnusable = (error: unknown): boolean =>
  error instanceof ApiError && (error.code === "NOT_FOUND" || error.code === "VALIDATION_FAILED");

const readToken = (): string => location.hash.slice(1) || recallInviteToken() || "";

/** The invite whose link opened this tab. */
export const InvitationStore = defineStore<InvitationState>("InvitationStore", ({ set, read, effect }) => {
  const { api } = read(ApiClient);
  const loader = createLoader<TeamInvitePreview>(
    (preview) => set({ invitation: { status: "open", ...preview } }),
    (error) => set({ invitation: isUnusable(error) ? { status: "unusable" } : { status: "failed", error } }),
  );
  let token = "";

  function load(): void {
    token = readToken();
    rememberInviteToken(token);
    set({ invitation: { status: "loading" } });
    void loader.load(api.previewTeamInvite({ token }));
  }

  effect(() => {
    load();
    // Another link, pasted into the same tab, loads no new page.
    const loadAnother = (): unknown => readToken() !== token && load();
    addEventListener("hashchange", loadAnother);
    return () => removeEventListener("hashchange", loadAnother);
  });

  return {
    invitation: { status: "loading" },
    load,
    async accept(userId) {
      try {
        rememberTeam(userId, (await api.acceptTeamInvite({ token })).id);
        rememberInviteToken("");
      } catch (error) {
        if (isUnusable(error)) set({ invitation: { status: "unusable" } });
        throw error;
      }
    },
  };
});
