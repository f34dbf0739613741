import { highestRole, roleName, roleTo, teamRoles } from "@repo/models";
import { inspect, phone } from "./fixtures/inspect.ts";
import {
  button,
  expectConnected,
  fillSignUp,
  item,
  printed,
  signIn,
  submit,
  toasts,
  visit,
} from "./fixtures/steps.ts";
import { createTeam } from "./fixtures/teams.ts";
import { expect, newAccount, test } from "./fixtures/test.ts";

test("a newcomer makes a team, and its invite works once, through sign-up", async ({
  ada,
  newVisitor,
  allowErrors,
}) => {
  await visit(ada.page, "/team");
  await expect(ada.page.getByRole("heading", { name: "Create your team" })).toBeVisible();
  await inspect(ada.page, "team-none");
  await submit(ada.page, { "Team name": "Design" }, "Create team");
  await button(ada.page, "Create invite").click();
  const url = await ada.page.getByLabel("Invite link").inputValue();
  await inspect(ada.page, "team-link");
  await button(ada.page, "Done").click();

  const [page, account] = [await newVisitor(), newAccount("Ben")];
  const addresses: string[] = [];
  page.on("request", (request) => addresses.push(request.url().replace(/#.*/, "")));
  await page.goto(url);
  await expect(page.getByRole("heading", { name: "Join Design" })).toBeVisible();
  await inspect(page, "invite");
  await page.getByRole("link", { name: "Create an account" }).click();
  await fillSignUp(page, account);
  await button(page, "Join team").click();

  await expect(page.getByText(`Your role in Design is ${roleName(roleTo.write)}.`)).toBeVisible();
  await expect(item(ada.page, account.name)).toBeVisible();
  await expect(button(ada.page, "Revoke")).toBeHidden();
  expect(addresses.join()).not.toContain(new URL(url).hash.slice(1));

  allowErrors(/status of 404.*team-invites\/preview/);
  const latecomer = await newVisitor();
  await latecomer.goto(url);
  await expect(latecomer.getByRole("heading", { name: "This invite no longer works" })).toBeVisible();
});

test("a new role, a new name and a removal show at once", async ({ ada, ben }) => {
  const team = await createTeam(ada, { [roleTo.read]: [ben] });
  await ada.api.createTeamInvite({ teamId: team.id, role: roleTo.write, email: "chie@example.com" });
  await Promise.all([visit(ada.page, "/team"), visit(ben.page, "/team")]);

  await button(ada.page, `${teamRoles[roleTo.read].label}: manage ${ben.name}`).click();
  await ada.page.getByRole("menuitemradio", { name: teamRoles[roleTo.manage].label }).click();
  await submit(ben.page, { "Team name": "Research" }, "Rename");
  await expect(ada.page.getByLabel("Team name")).toHaveValue("Research");
  await inspect(ada.page, "team");

  await ben.page.setViewportSize(phone);
  const tabBar = ben.page.getByRole("navigation");
  expect(await tabBar.evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
  await button(ben.page, "Switch team: Research").click();
  await ben.page.getByRole("menuitem", { name: "New team" }).click();
  await submit(ben.page.getByRole("dialog"), { "Team name": "Side project" }, "Create team");
  await button(ben.page, "Switch team: Side project").click();
  await inspect(ben.page, "team-switcher");
  await ben.page.getByRole("menuitemradio", { name: "Research" }).click();
  await expect(item(ben.page, "chie@example.com")).toBeVisible();

  await button(ada.page, `${teamRoles[roleTo.manage].label}: manage ${ben.name}`).click();
  await ada.page.getByRole("menuitem", { name: "Remove from team" }).click();
  await button(ada.page, "Remove").click();
  await expect(toasts(ben.page)).toContainText("You are no longer in Research");
  await expect(ben.page.getByText(`Your role in Side project is ${roleName(highestRole)}.`)).toBeVisible();

  await button(ben.page, "Delete team").click();
  await button(ben.page, "Delete").click();
  await expect(ben.page.getByRole("heading", { name: "Create your team" })).toBeVisible();
});

test.describe("in development", () => {
  test.use({ ownStack: { isDevelopment: true } });

  test("an invite to the demo team works for a new account by phone", async ({ newVisitor, stack }) => {
    const [owner, page] = await Promise.all([newVisitor(), newVisitor()]);
    await owner.goto("/sign-in?next=/team");
    await signIn(owner, { email: "ada@example.com", password: "demo-password" });
    await submit(owner, { Email: "new@example.com" }, "Create invite");

    await page.goto(await printed(stack, "new@example.com", /http\S+\/invite#\S+/));
    await page.getByRole("link", { name: "Sign in" }).click();
    await page.getByRole("link", { name: "Continue with phone" }).click();
    await page.waitForURL(/phone/);
    await page.reload();
    await submit(page, { "Phone number": "+1 555 010 0123" }, "Send code");
    await submit(page, { Code: await printed(stack, "+15550100123", /\d{6}/) }, "Continue");
    await button(page, "Join team").click();

    await expectConnected(page);
    await expect(page.getByRole("heading", { name: "Welcome" })).toBeVisible();
    await expect(button(page, "Switch team: Demo team")).toBeVisible();
  });
});
