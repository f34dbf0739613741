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

test("joining a team, and managing it", async ({ ada, ben }) => {
  const { page } = ben;
  const team = await createTeam(ada);
  await visit(ben, "/team");
  await checkWith(text(page, "Create your team"), "no-team");
  await page.goto((await ada.api.createTeamInvite({ teamId: team.id, role: roleTo.manage })).url);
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
  await checkMenu(button(ada.page, "{role}: manage {name}", { role, name: ben.name }), "member-menu");
  await checkDialog(menuItem(ada.page, "Remove from team"), "remove-member");
  await checkDialog(button(ada.page, "Delete team"), "delete-team");

  await ada.api.removeTeamMember({ teamId: team.id, userId: ben.id });
  await checkWith(button(page, "Dismiss"), "removed-from-team");
});
