import { roleTo, type teamsContract } from "@repo/models";
import { type AccessRules, signedInOnly, type TestServer } from "#kit/testing";

async function invite(server: TestServer): Promise<{ token: string }> {
  const { id, owner } = await server.addTeam();
  const { token } = await owner.api.createTeamInvite({ teamId: id, role: roleTo.write });
  return { token };
}

export const accessRules: AccessRules<typeof teamsContract> = {
  listTeams: [signedInOnly, ({ api }) => api.listTeams()],
  createTeam: [signedInOnly, ({ api }) => api.createTeam({ name: "Design" })],
  previewTeamInvite: [["ok", "ok"], async ({ api, server }) => api.previewTeamInvite(await invite(server))],
  acceptTeamInvite: [signedInOnly, async ({ api, server }) => api.acceptTeamInvite(await invite(server))],
};
