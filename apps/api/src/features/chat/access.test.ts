import { randomUUID } from "node:crypto";
import { afterAll, expect, test } from "vitest";
import { loadAccessRules, tryRule } from "../../testing/access.ts";
import { createTestServer } from "../../testing/index.ts";
import { accessRules, roles } from "./access-rules.ts";

const server = await createTestServer();
afterAll(() => server.close());

async function arrange(role, kind = "group") {
  const [owner, bystander, stranger, other] = await Promise.all([1, 2, 3, 4].map(() => server.addUser()));
  const { id } = await (kind === "group"
    ? owner.api.createChatRoom({ name: randomUUID() })
    : owner.api.openDirectRoom({ userId: bystander.id }));
  await bystander.api.joinChatRoom({ id });

  const user = role === "creator" ? owner : other;
  const wasInRoom = role !== "anonymous" && role !== "outsider";
  if (wasInRoom) await user.api.joinChatRoom({ id });
  const message = await (wasInRoom ? user : bystander).api.createMessage({
    id,
    clientId: "old",
    content: "Hello",
  });
  if (role === "removed member") await owner.api.removeParticipant({ id, userId: user.id });

  const client = role === "anonymous" ? server.client() : user;
  return { ...client, server, userId: user.id, id, messageId: message.id, bystander, stranger };
}

test.for(await loadAccessRules())(`%s, as ${roles.join(", ")}`, async ([name, rule]) => {
  const outcomes = await Promise.all(roles.map(async (role) => tryRule(name, rule, await arrange(role))));
  // To a feature that knows nothing of rooms, the last four are all just signed in.
  expect(outcomes).toEqual(roles.map((_, index) => rule[0][index] ?? rule[0][1]));
});

const aboutOneRoom = Object.entries(accessRules).filter(([, [expected]]) => expected.includes("FORBIDDEN"));

test.for(aboutOneRoom)("%s hides a direct room from an outsider", async ([name, rule]) => {
  expect(await tryRule(name, rule, await arrange("outsider", "direct"))).toBe("NOT_FOUND");
});
