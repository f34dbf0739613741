import { roleTo } from "@repo/models";
import { expect } from "../fixtures/test.ts";
import { startEndpoint } from "../integrations.steps.ts";
import { button, checkDialog, checkWith, createTeam, field, submit, test, text, visit } from "./steps.ts";

test.use({ sharedStack: { env: { WEBHOOK_ALLOW_PRIVATE: "on" } } });

test("API keys and webhooks", async ({ ada, ben }) => {
  await using endpoint = await startEndpoint(500);
  const { page, api } = ada;
  const { id: teamId } = await createTeam(ada);
  await visit(ada, "/integrations");

  await checkDialog(button(page, "New API key"), "new-api-key", async (dialog) => {
    await submit(dialog, { Name: "Λογιστήριο" }, "Create key");
    await checkWith(field(dialog, "API key"), "api-key-ready");
  });
  await checkDialog(button(page, "Revoke"), "revoke-api-key");
  await checkDialog(button(page, "New webhook"), "new-webhook", async (dialog) => {
    await submit(dialog, { Address: endpoint.url }, "Create webhook");
    await checkWith(text(dialog, "Choose at least one"), "new-webhook-mistakes");
    await dialog.getByLabel("member.joined").check();
    await button(dialog, "Create webhook").click();
    await checkWith(field(dialog, "Signing secret"), "webhook-ready");
  });

  await ben.api.acceptTeamInvite(await api.createTeamInvite({ teamId, role: roleTo.read }));
  await expect.poll(async () => (await api.listWebhooks({ teamId })).items[0]?.failingSince).toBeTruthy();
  await visit(ada, "/integrations");
  await checkWith(text(page, "Switched on"), "integrations");
  await checkDialog(button(page, "Deliveries"), "deliveries", (dialog) =>
    checkWith(button(dialog, "Send again"), "deliveries-listed"),
  );
  await checkDialog(button(page, "Delete"), "delete-webhook");
});
