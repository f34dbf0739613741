import { roleTo } from "@repo/models";
import { afterAll, expect, test } from "vitest";
import { createTestServer } from "#kit/testing";

const server = await createTestServer();
afterAll(() => server.close());

const preview = ({ token }) => server.client().api.previewTeamInvite({ token });
const accept = (user, { token }) => user.api.acceptTeamInvite({ token });
const expectDead = (invite) => expect(preview(invite)).rejects.toBeApiError("NOT_FOUND");

test("whoever used a link can open it again, as after a lost answer, until they are removed", async () => {
  const [{ id: teamId, owner }, ada] = await Promise.all([server.addTeam(), server.addUser()]);
  const invite = await owner.api.createTeamInvite({ teamId, role: roleTo.write });

  expect(await accept(ada, invite)).toEqual(await accept(ada, invite));
  expect((await owner.api.listTeamInvites({ teamId })).items).toEqual([]);

  await owner.api.removeTeamMember({ teamId, userId: ada.id });
  await expect(accept(ada, invite)).rejects.toBeApiError("NOT_FOUND");
});

test("a team has one open invite for an address, however it is spelt", async () => {
  const [team, other] = await Promise.all([server.addTeam(), server.addTeam()]);
  const invite = ({ id, owner }, email, role) => owner.api.createTeamInvite({ teamId: id, email, role });
  const elsewhere = await invite(other, "twice@example.com", roleTo.read);
  const first = await invite(team, "twice@example.com", roleTo.manage);

  const { id } = await invite(team, "Twice@Example.com", roleTo.read);

  await expectDead(first);
  expect((await team.owner.api.listTeamInvites({ teamId: team.id })).items).toMatchObject([{ id }]);
  expect((await preview(elsewhere)).role).toBe(roleTo.read);
});

test.for([
  ["is removed", false],
  ["leaves", true],
])("someone who %s comes back by no link from before, only by a new one", async ([, isByChoice]) => {
  const team = await server.addTeam();
  const { id: teamId, owner, member } = team;
  const invite = (email) => owner.api.createTeamInvite({ teamId, role: roleTo.manage, email });
  const [toThem, toAlias, plain] = [
    await invite(member.email),
    await invite(`alias-${member.email}`),
    await invite(),
  ];

  await (isByChoice ? member : owner).api.removeTeamMember({ teamId, userId: member.id });

  await expectDead(toThem);
  for (const spare of [toAlias, plain])
    await expect(accept(member, spare)).rejects.toThrow("before you left");
  await accept(await server.addUser(), plain);
  expect((await accept(member, await invite())).id).toBe(teamId);
});
