import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTestServer } from "@repo/api/testing";
import { describe, expect, inject, test } from "vitest";
import { workspaceRoot } from "../../src/contract/workspace-copy.ts";
import { dart, hasDart } from "./programs.ts";

const script = (name: string) => join(import.meta.dirname, name);
const passed = { code: 0, output: "OK\n" };

describe.runIf(hasDart)("the Dart client", () => {
  test("routes, uploads, events and errors work against the real server", async () => {
    await using server = await createTestServer();

    expect(await dart(script("routes.dart"), { API_URL: server.url }).ended).toEqual(passed);
  });

  test("the socket comes back after a deploy, and stops when the session ends", async () => {
    await using server = await createTestServer();
    const ada = await server.signUp();
    const program = dart(script("stay_connected.dart"), { API_URL: server.url, TOKEN: ada.token });
    await expect.poll(program.output).toBe("connected\n");

    await server.restart();
    await expect.poll(program.output).toBe("connected\nconnected\n");

    await ada.api.signOut();
    expect(await program.ended).toEqual({ code: 0, output: "connected\nconnected\nUNAUTHORIZED\n" });
  });

  test("it answers a ping, and replaces a link that has gone silent", async () => {
    await using server = await createTestServer();
    const { token } = await server.addUser();

    expect(await dart(script("heartbeats.dart"), { API_URL: server.url, TOKEN: token }).ended).toEqual(
      passed,
    );
  });

  test("models.dart can be used alone, under the names that it has always had", async () => {
    expect(await dart(script("models_alone.dart")).ended).toEqual({
      code: 0,
      output: "[UNAUTHORIZED, null, true, REQUIRED]\n[user.changed, ErrorCode.NOT_FOUND, true]\n6\n",
    });
  });

  test("the program in the docs runs", async () => {
    await using server = await createTestServer();
    const ada = { email: "ada@example.com", password: "demo-password", name: "Ada", username: "ada" };
    await server.client().api.signUp(ada);
    const [, code] = readFileSync(join(workspaceRoot, "docs/clients.md"), "utf8").match(/```dart\n(.*?)```/s);
    const path = join(inject("consumer"), "from-the-docs.dart");
    writeFileSync(path, code.replace("http://localhost:4000", server.url));

    expect(await dart(path).ended).toEqual({ code: 0, output: "VALIDATION_FAILED\n" });
  });

  test("the compiler catches mistakes", async () => {
    const path = join(inject("consumer"), "mistakes.dart");
    const lines = [
      'import "package:duplex_client/duplex_client.dart";',
      'void main() async { final client = ApiClient("");',
      "client.api.getUser();",
      "(await client.api.getMe()).nickname;",
      "client.socket.presenceWatch(userIds: [1]);",
      "client.socket.onUserDeleted.listen((event) => event.user); }",
    ];
    writeFileSync(path, lines.join("\n"));

    const { output } = await dart(path).ended;

    expect(output.match(/(?<=main\.dart:)\d+(?=:\d+: Error)/g)).toEqual(["3", "4", "5", "6"]);
  });
});
