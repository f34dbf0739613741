import { expect } from "vitest";
import { startServer, test } from "../testing/fixtures.ts";
import { startRelay } from "../testing/relay.ts";
import { isDatabaseUnavailable } from "./errors.ts";

/** Postgres's ErrorResponse, with only the fields that these proxies send. */
function errorResponse(...fields) {
  const message = Buffer.from(`E0000${fields.join("\0")}\0\0`);
  message.writeInt32BE(message.length - 1, 1);
  return message;
}

test.for([
  ["Neon", errorResponse("SERROR", "CXX000", "MCouldn't connect to compute node")],
  ["Supavisor", errorResponse("SFATAL", "VFATAL", "CXX000", "MMax client connections reached")],
])("an outage that %s reports is UNAVAILABLE, and passes", async ([, outage], { server: direct }) => {
  const url = new URL(direct.databaseUrl);
  const port = Number(url.port);
  const relay = await startRelay(port);
  url.port = String(relay.port);
  const server = await startServer({ DATABASE_URL: url.href });
  const { api } = server.client((await direct.addUser()).token);

  relay.target = outage;
  relay.closeAll();
  // More than the pool has connections, since the first may only find theirs closed.
  for (let count = 0; count < 12; count++) await expect(api.getMe()).rejects.toBeApiError("UNAVAILABLE");

  relay.target = port;
  await expect(api.getMe()).resolves.toHaveProperty("id");
});

test("Postgres's own internal error is no outage", async ({ server }) => {
  const error = await server.db.query("do $$ begin raise internal_error; end $$").catch((error) => error);

  expect([error.code, isDatabaseUnavailable(error)]).toEqual(["XX000", false]);
});
