import { createClient } from "@repo/client";
import { roleTo } from "@repo/models";
import { inspect } from "./fixtures/inspect.ts";
import { button, item, navigate, submit, visit } from "./fixtures/steps.ts";
import { createTeam } from "./fixtures/teams.ts";
import { expect, test } from "./fixtures/test.ts";
import { startEndpoint } from "./integrations.steps.ts";

test.use({ sharedStack: { env: { WEBHOOK_ALLOW_PRIVATE: "on" } } });

test("an admin makes a key, tries it in the reference, and revokes it", async ({
  ada,
  ben,
  stack,
  allowErrors,
}) => {
  allowErrors(/status of 401.*\/teams\//);
  const { page } = ada;
  const team = await createTeam(ada, { [roleTo.write]: [ben] });
  await visit(ben.page, "/team");
  await expect(ben.page.getByRole("link", { name: "Integrations" })).toBeHidden();
  await visit(page, "/team");
  await navigate(page, "Integrations");

  await button(page, "New API key").click();
  await submit(page.getByRole("dialog"), { Name: "Accounting", Expires: "2099-01-31T09:30" }, "Create key");
  const token = await page.getByLabel("API key", { exact: true }).inputValue();
  await inspect(page, "integrations-key-ready");
  await button(page, "Done").click();
  await expect(item(page, "Accounting")).toContainText("2099");

  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "API reference" }).click();
  const reference = await opened;
  const form = reference.locator('form[data-method=GET][data-path="/api/v1/teams/:teamId"]');
  await reference.locator("details", { has: form }).last().getByText("Try it").click();
  await submit(form, { teamId: team.id }, "Send");
  // Ada's cookie is not used.
  await expect(form.locator("output")).toContainText(/^401/);
  await reference.locator("#token").fill(token);
  await button(form, "Send").click();
  await expect(form.locator("output")).toContainText(new RegExp(`^200.*${team.name}`, "s"));
  await reference.close();

  await button(page, "Revoke").click();
  await button(page.getByRole("dialog"), "Revoke").click();
  await expect(page.getByText("No API keys yet.")).toBeVisible();
  const { api } = createClient({ url: stack.apiUrl, token });
  await expect(api.getTeam({ teamId: team.id })).rejects.toMatchObject({ code: "UNAUTHORIZED" });
});

test("a webhook that is switched off for failing says so, and is sent its message again", async ({
  ada,
  ben,
}) => {
  await using endpoint = await startEndpoint(410, 200);
  const { page } = ada;
  const { id: teamId } = await createTeam(ada);
  await ada.api.createApiKey({ teamId, name: "Accounting", role: roleTo.read });
  await visit(page, "/integrations");

  await button(page, "New webhook").click();
  const dialog = page.getByRole("dialog");
  await submit(dialog, { Address: endpoint.url }, "Create webhook");
  await expect(dialog.getByRole("alert")).toHaveText("Choose at least one");
  await inspect(page, "integrations-new-webhook");
  await dialog.getByLabel("member.joined").check();
  await button(dialog, "Create webhook").click();
  await expect(dialog.getByLabel("Signing secret")).toHaveValue(/^whsec_/);
  await button(dialog, "Done").click();

  await ben.api.acceptTeamInvite(await ada.api.createTeamInvite({ teamId, role: roleTo.read }));
  await expect.poll(async () => (await ada.api.listWebhooks({ teamId })).items[0]?.isActive).toBe(false);
  await page.reload();
  await expect(page.getByText("It was switched off because it has been failing")).toBeVisible();
  await inspect(page, "integrations");

  await button(page, "Switch on").click();
  await expect(page.getByText("Switched on")).toBeVisible();
  await button(page, "Deliveries").click();
  await button(dialog, "Send again").first().click();
  await expect(item(dialog, "Delivered, with status 200").first()).toBeVisible();
  await expect(item(dialog, "Refused, with status 410")).toBeVisible();
  await inspect(page, "integrations-deliveries");
});
