import type { TeamInvitePreview } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, hasCode, onWindowEvent } from "#kit";
import { forgetInviteToken, recallInviteToken, rememberInviteToken } from "../../state/invite-token.ts";
import { createLoader } from "../../state/loading.ts";
import { cacheJoinedTeam } from "./cached.ts";
import { rememberTeam } from "./remembered.ts";

type Invitation =
  | { status: "loading" }
  /** Nobody new can join with it, but it may be the one with which this user did. */
  | { status: "closed" }
  | { status: "unusable" }
  | { status: "failed"; error: unknown }
  | ({ status: "open" } & TeamInvitePreview);

type InvitationState = { invitation: Invitation; load(): void; accept(userId: string): Promise<void> };

const isUnusable = (error: unknown): boolean =>
  hasCode(error, "NOT_FOUND") || hasCode(error, "VALIDATION_FAILED");

const readToken = (): string => location.hash.slice(1) || recallInviteToken() || "";

/** The invite whose link opened this tab. */
export const InvitationStore = defineStore<InvitationState>(
  "InvitationStore",
  ({ get, set, read, effect }) => {
    const { api } = read(ApiClient);
    const loader = createLoader<TeamInvitePreview>(
      (preview) => set({ invitation: { status: "open", ...preview } }),
      (error) => {
        if (!isUnusable(error)) return set({ invitation: { status: "failed", error } });
        forgetInviteToken();
        set({ invitation: { status: hasCode(error, "NOT_FOUND") ? "closed" : "unusable" } });
      },
    );
    let token = "";

    function load(): void {
      token = readToken() || token;
      rememberInviteToken(token);
      set({ invitation: { status: "loading" } });
      void loader.load(api.previewTeamInvite({ token }));
    }

    effect(load);
    // Another link, pasted into the same tab, loads no new page.
    effect(() => onWindowEvent("hashchange", () => readToken() !== token && load()));

    return {
      invitation: { status: "loading" },
      load,
      async accept(userId) {
        try {
          const team = await api.acceptTeamInvite({ token });
          await cacheJoinedTeam(userId, team);
          rememberTeam(userId, team.id);
          forgetInviteToken();
        } catch (error) {
          if (isUnusable(error)) {
            forgetInviteToken();
            set({ invitation: { status: "unusable" } });
          } else if (get().invitation.status === "closed") set({ invitation: { status: "failed", error } });
          throw error;
        }
      },
    };
  },
);
