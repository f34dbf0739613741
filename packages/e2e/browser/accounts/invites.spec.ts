import type { Page } from "@playwright/test";
import { roleName, roleTo } from "@repo/models";
import { inspect } from "../fixtures/inspect.ts";
import { button, expectConnected, fillSignUp, printed, signIn, submit, visit } from "../fixtures/steps.ts";
import { createTeam } from "../fixtures/teams.ts";
import { expect, newAccount, test } from "../fixtures/test.ts";
import { actAs, continueWithProvider, everyWayIn, heading } from "./steps.ts";

test("joining a second team lands in that one, also when its link is opened again", async ({
  ada,
  ben,
  allowErrors,
}) => {
  allowErrors(/status of 404.*team-invites\/preview/);
  const [first, second] = [await createTeam(ada), await createTeam(ben)];
  const { url } = await ben.api.createTeamInvite({ teamId: second.id, role: roleTo.write });
  const { page } = ada;
  await visit(page, "/team");
  await expect(page.getByText(`Your role in ${first.name}`)).toBeVisible();

  await page.goto(url);
  await button(page, "Join team").click();
  await expect(page.getByText(`Your role in ${second.name}`)).toBeVisible();

  await page.goto(url);
  await expect(page.getByText(`Your role in ${second.name}`)).toBeVisible();
});

test.describe("with SIGN_UP=invite", () => {
  test.use({ ownStack: { ...everyWayIn, env: { SIGN_UP: "invite" } } });

  test("only an invite makes an account, by every method, and leads into its team", async ({
    newVisitor,
    stack,
    allowErrors,
  }) => {
    allowErrors(/status of 403.*sign-in\/provider$/);
    const [owner, page] = await Promise.all([newVisitor(), newVisitor()]);
    await owner.goto("/sign-in?next=/team");
    await signIn(owner, { email: "ada@example.com", password: "demo-password" });

    async function openInvite(visitor: Page): Promise<void> {
      await button(owner, "Create invite").click();
      await visitor.goto(await owner.getByLabel("Invite link").inputValue());
      await button(owner, "Done").click();
      await visitor.getByRole("link", { name: "Create an account" }).click();
    }

    await page.goto("/sign-up");
    await expect(heading(page, "You need an invite")).toBeVisible();
    await inspect(page, "sign-up-needs-invite");
    actAs(stack, newAccount("Ben"));
    await page.getByRole("link", { name: "Sign in" }).click();
    await expect(button(page, "Use a passkey")).toBeVisible();
    await inspect(page, "sign-in-every-way");
    await continueWithProvider(page);
    await expect(heading(page, "Could not sign in with Acme")).toBeVisible();
    await expect(page.getByRole("main")).toContainText("invite");

    await openInvite(page);
    await continueWithProvider(page);
    await expect(heading(page, "Welcome")).toBeVisible();
    await expect(button(page, "Switch team: Demo team")).toBeVisible();

    const byPassword = await newVisitor();
    await openInvite(byPassword);
    await fillSignUp(byPassword, newAccount("Chie"));
    await expect(byPassword.getByText(`Your role in Demo team is ${roleName(roleTo.write)}.`)).toBeVisible();

    const byPhone = await newVisitor();
    await openInvite(byPhone);
    await byPhone.getByRole("link", { name: "Continue with phone" }).click();
    await submit(byPhone, { "Phone number": "+1 555 010 0123" }, "Send code");
    await submit(byPhone, { Code: await printed(stack, "+15550100123", /\d{6}/) }, "Continue");
    await expect(heading(byPhone, "Welcome")).toBeVisible();
    await expect(button(byPhone, "Switch team: Demo team")).toBeVisible();
  });
});

test.describe("with SIGN_UP=invite and no account yet", () => {
  test.use({ ownStack: { env: { SIGN_UP: "invite" } } });

  test("the link that a command prints makes the first", async ({ newVisitor, stack }) => {
    const page = await newVisitor();
    const [link = ""] = stack.runCommand("first-account.js").match(/http\S+/) ?? [];
    await page.goto("/sign-up");
    await expect(heading(page, "You need an invite")).toBeVisible();

    await page.goto(link);
    await fillSignUp(page, newAccount("Ada"));

    await expectConnected(page);
  });
});
