import { join } from "node:path";
import { createTestServer } from "@repo/api/testing";
import { roleTo } from "@repo/models";
import { expect, test } from "vitest";
import { node, writeSource } from "../consumer-project.ts";
import { dart, hasDart } from "../dart/programs.ts";
import { python } from "../python-programs.ts";

writeSource(
  "key.ts",
  `import { createClient } from "duplex-client";
  const { API_URL: url, TOKEN: token, TEAM_ID: teamId } = process.env;
  const { api, socket } = createClient({ url, token });
  await socket.connect();
  const { items } = await api.listTeamMembers({ teamId });
  console.log(items.length + " " + (await api.getMe().catch((error) => error.code)));
  socket.disconnect();`,
);

// part: python
writeSource(
  "key.py",
  `import os
from duplex_client import ApiError, Client

with Client(os.environ["API_URL"], os.environ["TOKEN"]) as client:
    client.socket.connect()
    members = client.api.list_team_members(team_id=os.environ["TEAM_ID"])
    try:
        client.api.get_me()
    except ApiError as error:
        print(len(members.items), error.code)
`,
);

test.for([
  ["TypeScript", (env) => node(["key.ts"], env)],
  ["Python", (env) => python(["key.py"], env)], // part: python
  ["Dart", hasDart && ((env) => dart(join(import.meta.dirname, "key.dart"), env))],
])("the %s client takes an API key, which can call its team and no account", async ([, start], { skip }) => {
  skip(!start);
  await using server = await createTestServer();
  const { id: teamId, admin } = await server.addTeam();
  const { token } = await admin.api.createApiKey({ teamId, name: "Reports", role: roleTo.read });

  const program = start({ API_URL: server.url, TOKEN: token, TEAM_ID: teamId });

  expect(await program.ended).toEqual({ code: 0, output: "4 FORBIDDEN\n" });
});
