import { rates } from "@repo/models";
import { afterAll, expect, test } from "vitest";
import { createTestServer } from "../testing/index.ts";
import { request } from "../testing/wire.ts";

const server = await createTestServer({ env: { RATE_LIMITS: "on", TRUST_PROXY: "1" } });
afterAll(server.close);

async function signUpFrom(address) {
  const headers = { "x-forwarded-for": address };
  return (await request(server, "POST /api/auth/sign-up/email", { body: {}, headers })).status;
}

test.each([
  ["2001:db8:0:1::1", "2001:db8:0:1:a:b:c:d", "2001:db8:0:2::1"],
  ["2001:db8:a::1", "2001:0DB8:000A:0000::2", "2001:db8:b::1"],
  ["[2001:db8:c::1]:50001", "[2001:db8:c::2]:50002", "[2001:db8:d::1]:50001"],
  ["192.0.2.1:50001", "::ffff:192.0.2.1", "192.0.2.2:50001"],
])("a visitor at %s shares a limit with %s, and not with %s", async (visitor, same, other) => {
  for (let tries = 0; tries < rates.signUpsPerAddress.burst; tries++) await signUpFrom(visitor);

  expect([await signUpFrom(same), await signUpFrom(other)]).toEqual([429, 422]);
});
