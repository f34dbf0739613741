import { highestRole, rates, roleTo, teamLimits } from "@repo/models";
import { afterAll, expect, test } from "vitest";
import { AppError } from "#kit";
import { createTestServer, startSecondNode } from "#kit/testing";
import { prepareSmtp } from "../../testing/smtp.ts";

const server = await createTestServer({ env: { RATE_LIMITS: "on", LOG_LEVEL: "debug" } });
afterAll(() => server.close());

const preview = ({ token }) => server.client().api.previewTeamInvite({ token });
const accept = (user, { token }) => user.api.acceptTeamInvite({ token });

async function expectDead(invite) {
  await expect(preview(invite)).rejects.toBeApiError("NOT_FOUND");
  await expect(accept(await server.addUser(), invite)).rejects.toThrow("Ask for a new link");
}

test("a mailed link shows its team, lets one person in, and is neither stored nor logged", async () => {
  const [{ id: teamId, admin }, ada] = await Promise.all([server.addTeam(), server.connectUser()]);
  const invite = await admin.api.createTeamInvite({ teamId, role: roleTo.read, email: "new@example.com" });
  const { token, url, isMailed, ...listed } = invite;

  expect([url, isMailed]).toEqual([`http://localhost:3000/invite#${token}`, true]);
  expect(Date.parse(invite.expiresAt) - Date.parse(invite.createdAt)).toBe(7 * 24 * 3600_000);
  await expect.poll(() => server.notices.find(({ to }) => to === "new@example.com")?.text).toContain(url);
  expect((await admin.api.listTeamInvites({ teamId })).items).toEqual([listed]);
  expect(JSON.stringify((await server.db.query("select * from team_invites")).rows)).not.toContain(token);
  expect(await preview(invite)).toEqual({ teamName: "Test team", role: roleTo.read });

  await admin.socket.connect();
  expect(await accept(ada, invite)).toEqual({ id: teamId, name: "Test team", role: roleTo.read });
  for (const { socket } of [ada, admin]) await expect(socket).toReceiveEvent("team.changed", { teamId });
  await expectDead(invite);
  expect(server.logs.join()).not.toContain(token);
});

test("a member who accepts keeps their role, and the link still works", async () => {
  const { id: teamId, owner, viewer } = await server.addTeam();
  const invite = await owner.api.createTeamInvite({ teamId, role: roleTo.manage });

  expect((await accept(viewer, invite)).role).toBe(roleTo.read);
  expect((await accept(owner, invite)).role).toBe(highestRole);
  expect((await accept(await server.addUser(), invite)).role).toBe(roleTo.manage);
});

test("an expired or revoked link is dead, and only its own team can revoke one", async () => {
  const [{ id: teamId, admin }, other] = await Promise.all([server.addTeam(), server.addTeam()]);
  const expired = await admin.api.createTeamInvite({ teamId, role: roleTo.write });
  const revoked = await admin.api.createTeamInvite({ teamId, role: roleTo.write });
  await server.db.query("update team_invites set expires_at = now() - interval '1s' where id = $1", [
    expired.id,
  ]);

  const elsewhere = other.owner.api.revokeTeamInvite({ teamId: other.id, id: revoked.id });
  await expect(elsewhere).rejects.toBeApiError("NOT_FOUND");
  await admin.api.revokeTeamInvite({ teamId, id: revoked.id });

  for (const invite of [expired, revoked]) await expectDead(invite);
  expect((await admin.api.listTeamInvites({ teamId })).items).toEqual([]);
});

test("an invite never offers more than its author may grant, then or later", async () => {
  const { id: teamId, owner, admin, member } = await server.addTeam();
  const invite = (by, role) => by.api.createTeamInvite({ teamId, role });
  const setRole = ({ id }, role) => owner.api.updateTeamMember({ teamId, userId: id, role });
  await expect(invite(admin, highestRole)).rejects.toBeApiError("FORBIDDEN");

  await setRole(member, highestRole);
  const [asOwner, asAdmin] = [await invite(member, highestRole), await invite(member, roleTo.manage)];
  const byAnother = await invite(admin, roleTo.read);
  await setRole(member, roleTo.manage);
  await expectDead(asOwner);
  expect((await preview(asAdmin)).role).toBe(roleTo.manage);

  await setRole(member, roleTo.write);
  await expectDead(asAdmin);
  expect((await preview(byAnother)).role).toBe(roleTo.read);
  await owner.api.removeTeamMember({ teamId, userId: admin.id });
  await expectDead(byAnother);
});

test("open invites and members are bounded, and a refused link is not used up", async () => {
  const { id: teamId, owner, viewer } = await server.addTeam();
  const [invite, ada] = [
    await owner.api.createTeamInvite({ teamId, role: roleTo.write }),
    await server.addUser(),
  ];
  await server.db.query(
    `insert into team_invites (team_id, inviter_user_id, token_hash, role, expires_at)
     select $1, $2, gen_random_uuid(), $4, 'tomorrow'::timestamptz + '1 day' from generate_series(2, $3)`,
    [teamId, owner.id, teamLimits.openInvites, roleTo.write],
  );
  await expect(owner.api.createTeamInvite({ teamId, role: roleTo.write })).rejects.toThrow(
    "Revoke one first",
  );

  await server.db.query(
    `with made as (insert into users (username, name, email)
       select 'filler' || n, 'Filler', n || '@example.com' from generate_series(5, $2) n returning id)
     insert into team_members (team_id, user_id, role) select $1, id, $3 from made`,
    [teamId, teamLimits.members, roleTo.read],
  );
  await expect(accept(ada, invite)).rejects.toBeApiError("CONFLICT");
  await expect(owner.api.createTeamInvite({ teamId, role: roleTo.write })).rejects.toThrow(
    "members, which is the limit",
  );
  await viewer.api.removeTeamMember({ teamId, userId: viewer.id });
  // It is no longer the members that are too many.
  await expect(owner.api.createTeamInvite({ teamId, role: roleTo.write })).rejects.toThrow(
    "Revoke one first",
  );

  // A product may have a lower limit of its own.
  await server.db.query("delete from team_members using users where id = user_id and name = 'Filler'");
  expect((await accept(ada, invite)).role).toBe(roleTo.write);
});

test("one address gets only a few mails, while plain links are still made", async () => {
  const { id: teamId, owner } = await server.addTeam();
  const invite = (email) => owner.api.createTeamInvite({ teamId, role: roleTo.write, email });
  for (let sent = 0; sent < rates.noticesPerRecipient.burst; sent++) await invite("often@example.com");

  await expect(invite("often@example.com")).rejects.toBeApiError("RATE_LIMITED", {
    fields: { email: [expect.stringContaining("pass the link on yourself")] },
  });
  expect((await invite(undefined)).isMailed).toBe(false);
});

test("an invite and its mail are stored together, and the link works while the mail server is down", async () => {
  const { id: teamId, owner } = await server.addTeam();
  await using smtp = await prepareSmtp();
  await using node = await createTestServer({
    env: { DATABASE_URL: server.databaseUrl, SMTP_URL: smtp.SMTP_URL },
  });
  const { api } = node.client(owner.token);
  const invite = await api.createTeamInvite({ teamId, role: roleTo.write, email: "later@example.com" });
  await node.runJobs();
  expect((await preview(invite)).role).toBe(roleTo.write);

  await smtp.listen();
  await node.runJobs({ afterSeconds: 60 });
  expect(smtp.mails).toEqual([
    { to: "later@example.com", body: expect.stringContaining(`href="${invite.url}"`) },
  ]);

  const sendMail = () => Promise.reject(new AppError("UNAVAILABLE", "The mail was not stored."));
  await using failing = await startSecondNode(server, { sendMail });
  const lost = failing
    .client(owner.token)
    .api.createTeamInvite({ teamId, role: roleTo.write, email: "no@example.com" });
  await expect(lost).rejects.toBeApiError("UNAVAILABLE");
  expect((await api.listTeamInvites({ teamId })).items).toMatchObject([{ id: invite.id }]);
});

test("a schedule deletes the invites that have expired", async () => {
  const { id: teamId, owner } = await server.addTeam();
  const invite = () => owner.api.createTeamInvite({ teamId, role: roleTo.write });
  const [old, { id }] = [await invite(), await invite()];
  await server.db.query("update team_invites set expires_at = now() where id = $1", [old.id]);

  await server.runSchedule("delete-expired-invites");

  expect((await server.db.query("select id from team_invites where team_id = $1", [teamId])).rows).toEqual([
    { id },
  ]);
});
