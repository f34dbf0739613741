import { roleTo, teamRoles } from "@repo/models";
import {
  button,
  checkDialog,
  checkMenu,
  checkWith,
  createTeam,
  menuItem,
  pseudo,
  test,
  text,
  visit,
  withoutLatinNames,
} from "./steps.ts";

test.use({ sharedStack: withoutLatinNames });

test("joining a team, and managing it", async ({ ada, ben, newVisitor }) => {
  const { page } = ben;
  const team = await createTeam(ada);
  await visit(ben, "/team");
  await checkWith(text(page, "Create your team"), "no-team");
  const invite = await ada.api.createTeamInvite({ teamId: team.id, role: roleTo.manage });
  const visitor = await newVisitor();
  await visitor.goto(invite.url);
  await checkWith(text(visitor, "Create an account"), "invite-signed-out");
  await page.goto(invite.url);
  await checkWith(button(page, "Join team"), "invite");
  await button(page, "Join team").click();

  await checkDialog(button(page, "Create invite"), "invite-link");
  await checkDialog(button(page, "Leave team"), "leave-team");
  const role = pseudo(teamRoles[roleTo.manage].label);
  await checkMenu(button(page, "{role}: manage {name}", { role, name: ben.name }), "role-menu");
  await checkDialog(menuItem(page, teamRoles[roleTo.read].label), "step-down");
  await checkMenu(button(page, "Switch team: {team}", { team: team.name }), "team-menu");
  await checkDialog(menuItem(page, "New team"), "new-team");

  await ada.api.createTeamInvite({ teamId: team.id, role: roleTo.read, email: "chloe@example.com" });
  await visit(ada, "/team");
  await button(ada.page, "Resend").scrollIntoViewIfNeeded();
  await checkWith(button(ada.page, "Resend"), "team-invites");
  await checkDialog(button(ada.page, "Resend"), "invite-by-mail");
  await checkMenu(button(ada.page, "{role}: manage {name}", { role, name: ben.name }), "member-menu");
  await checkDialog(menuItem(ada.page, "Remove from team"), "remove-member");
  await button(ada.page, "{role}: manage {name}", { role, name: ben.name }).click();
  // It asks first because his invite would stop working.
  await checkDialog(menuItem(ada.page, teamRoles[roleTo.read].label), "change-role");
  await checkDialog(button(ada.page, "Delete team"), "delete-team");

  await ada.api.removeTeamMember({ teamId: team.id, userId: ben.id });
  await checkWith(button(page, "Dismiss"), "removed-from-team");
});

test("a page that needs a higher role, or a team", async ({ ada, ben }) => {
  await visit(ben, "/integrations");
  await checkWith(text(ben.page, "You are in no team yet."), "no-access-without-team");
  await createTeam(ada, { [roleTo.read]: [ben] });
  await checkWith(text(ben.page, "See who to ask"), "no-access");
});
