import { join } from "node:path";
import { createTestServer } from "@repo/api/testing";
import { expect, test } from "vitest";
import { workspaceRoot } from "../../src/contract/workspace-copy.ts";
import { dart, hasDart } from "./programs.ts";

test.runIf(hasDart)("the example adds one to the counter, and follows it", async () => {
  await using server = await createTestServer();
  const ada = { email: "ada@example.com", password: "demo-password", name: "Ada", username: "ada" };
  await server.client().api.signUp(ada);
  const ben = await server.connectUser();

  const program = dart(join(workspaceRoot, "examples/counter/counter.dart"), { API_URL: server.url });
  await expect.poll(program.output).toContain("The counter is at 1\n");
  await ben.socket.emit("counter.increment", {});

  await expect.poll(program.output).toMatch(/^(The counter is at [01]\n)+The counter is at 2\n$/);
});
