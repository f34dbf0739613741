import { loadUnlessConnecting } from "@repo/client";
import type { Team, TeamSettings } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, ConnectionStore, type InputOf, Me, translate } from "#kit";
import { ToastStore } from "#ui/toast-store.ts";
import { CollectionsStore } from "../../collections/collections-store.ts";
import { createLoader, fetchAll, type LoadStatus } from "../../state/loading.ts";
import { cacheTeams, recallTeams } from "./cached.ts";
import { keepTeamInTab, recallTeam, rememberTeam } from "./remembered.ts";

type TeamsState = {
  status: LoadStatus;
  error: unknown;
  teams: Team[];
  /** The team that this tab shows. Once ready, it is missing only for someone who has none. */
  current: Team | undefined;
  /** Rises whenever the teams arrive, which is when their members and invites may have changed too. */
  revision: number;
  /** The same, but not for a change that names the members whom it is about. */
  membersRevision: number;
  select(id: string): void;
  refresh(): Promise<void>;
  /** Also selects it. */
  create(settings: TeamSettings): Promise<void>;
  update(teamId: string, settings: TeamSettings): Promise<void>;
  leave(teamId: string): Promise<void>;
  delete(teamId: string, proof?: Omit<InputOf<"deleteTeam">, "teamId">): Promise<void>;
};

/** My teams, live, and which of them this tab shows. */
export const TeamsStore = defineStore<TeamsState>("TeamsStore", ({ get, set, read, effect }) => {
  const { api, socket } = read(ApiClient);
  // So that the socket is on its way before this store starts.
  read(ConnectionStore);
  const toasts = read(ToastStore);
  const { keepOnlyTeams } = read(CollectionsStore);
  const userId = read(Me).id;
  let recalled: Promise<void> | undefined;
  let mayAllHaveChanged = true;
  // A failure in the background leaves what is shown.
  const loader = createLoader(showFetched, async (error) => {
    await recalled;
    if (get().status !== "ready") set({ status: "failed", error });
  });

  /** `changedIds` are the members that an event has named. */
  function load(changedIds?: string[]): Promise<void> {
    if (!changedIds || changedIds.includes(userId)) mayAllHaveChanged = true;
    return loader.load(fetchAll(api.listTeams));
  }

  function showFetched(teams: Team[]): void {
    void cacheTeams(userId, teams);
    keepOnlyTeams(teams.map((team) => team.id));
    show(teams);
    mayAllHaveChanged = false;
  }

  async function showCached(): Promise<void> {
    const teams = await recallTeams(userId);
    // With none, it would offer to create a team to someone who may just have joined one.
    if (teams?.length && get().status !== "ready") show(teams);
  }

  function show(teams: Team[], wantedId = get().current?.id ?? recallTeam(userId)): void {
    for (const { id, name } of get().teams) {
      if (!teams.some((team) => team.id === id))
        toasts.show({ text: translate("You are no longer in {team}", { team: name }) });
    }
    const current = teams.find((team) => team.id === wantedId) ?? teams[0];
    if (current) keepTeamInTab(userId, current.id);
    const { revision, membersRevision } = get();
    set({
      status: "ready",
      error: undefined,
      teams,
      current,
      revision: revision + 1,
      membersRevision: membersRevision + Number(mayAllHaveChanged),
    });
  }

  /** Shows a change of mine at once. An answer that is on its way may be from before it. */
  function showChange(teams: Team[], wantedId?: string): void {
    loader.forget();
    show(teams, wantedId);
    void load();
  }

  const without = (teamId: string): Team[] => get().teams.filter((team) => team.id !== teamId);

  effect(() => {
    recalled = showCached();
    return loader.forget;
  });
  effect(() => loadUnlessConnecting(socket, () => load()));
  effect(() => socket.onRefresh(() => load(), { rarely: true }));
  effect(() => socket.on("team.changed", ({ memberIds }) => load(memberIds)));

  return {
    status: "loading",
    error: undefined,
    teams: [],
    current: undefined,
    revision: 0,
    membersRevision: 0,

    select(id) {
      const current = get().teams.find((team) => team.id === id);
      if (!current) return;
      rememberTeam(userId, id);
      set({ current });
    },
    refresh() {
      if (get().status === "failed") set({ status: "loading" });
      return load();
    },
    async create(settings) {
      const team = await api.createTeam(settings);
      rememberTeam(userId, team.id);
      showChange([...without(team.id), team], team.id);
    },
    async update(teamId, settings) {
      const { name } = await api.updateTeam({ teamId, ...settings });
      showChange(get().teams.map((team) => (team.id === teamId ? { ...team, name } : team)));
    },
    leave: (teamId) => api.removeTeamMember({ teamId, userId }).then(() => showChange(without(teamId))),
    delete: (teamId, proof) => api.deleteTeam({ teamId, ...proof }).then(() => showChange(without(teamId))),
  };
});
