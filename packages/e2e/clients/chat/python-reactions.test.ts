import { createTestServer } from "@repo/api/testing";
import { expect, test } from "vitest";
import { writeSource } from "../consumer-project.ts";
import { python } from "../python-programs.ts";

writeSource(
  "react.py",
  `import os
from duplex_client import Client

with Client(os.environ["API_URL"], os.environ["TOKEN"]) as client:
    api = client.api
    room = api.create_chat_room(name="Python")
    asked = api.create_message(id=room.id, client_id="1", content="Well?")
    api.create_message(id=room.id, client_id="2", content="Yes", reply_to_id=asked.id)
    for emoji in ["#️⃣", "❤", "👩🏽‍🚀", "🇸🇪"]:
        api.add_reaction(id=asked.id, emoji=emoji)
    assert api.list_messages_by_id(id=room.id, ids=[asked.id]).items[0].reactions[0].emoji == "#️⃣"
    api.remove_reaction(id=asked.id, emoji="🇸🇪")
`,
);

test("Python replies, and its emoji survive the URL", async () => {
  await using server = await createTestServer();
  const { api, token } = await server.addUser();

  expect(await python(["react.py"], { API_URL: server.url, TOKEN: token }).ended).toEqual({
    code: 0,
    output: "",
  });

  const [answer, asked] = (await api.listMessages((await api.listChatRooms()).items[0])).items;
  expect(answer.replyToId).toBe(asked.id);
  expect(asked.reactions.map(({ emoji }) => emoji)).toEqual(["#️⃣", "❤️", "👩🏽‍🚀"]);
});
