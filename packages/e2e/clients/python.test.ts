import { join } from "node:path";
import { createTestServer } from "@repo/api/testing";
import { expect, test } from "vitest";
import { addContract } from "../src/contract/add-contract.ts";
import { copyWorkspace } from "../src/contract/workspace-copy.ts";
import { writeSource } from "./consumer-project.ts";
import { mypy, python } from "./python-programs.ts";

const script = (name: string) => join(import.meta.dirname, "python", name);
const passed = { code: 0, output: expect.stringMatching(/\nOK\n$/) };
const accepted = { code: 0, output: expect.stringContaining("Success") };

test("mypy accepts the package, and code that uses it", async () => {
  expect(await mypy(["-p", "duplex_client"]).ended).toEqual(accepted);
  expect(await mypy([script("test_client.py"), script("stay_connected.py")]).ended).toEqual(accepted);
});

test("mypy catches mistakes", async () => {
  const lines = [
    "from duplex_client import ApiError, Client",
    'client = Client("")',
    "client.api.get_user()",
    "client.api.get_me().nickname",
    'client.socket.emit("presence.watch", {})',
    'client.socket.on("user.deleted", lambda event: event.user)',
    'ApiError("NO_SUCH_CODE", "")',
  ];
  writeSource("mistakes.py", lines.join("\n"));

  const { output } = await mypy(["mistakes.py"]).ended;

  expect([...new Set(output.match(/(?<=^mistakes\.py:)\d+(?=: error)/gm))]).toEqual([
    "3",
    "4",
    "5",
    "6",
    "7",
  ]);
});

test("routes, uploads, events and errors work against the real server", async () => {
  await using server = await createTestServer();

  expect(await python([script("test_client.py")], { API_URL: server.url }).ended).toEqual(passed);
});

test("the socket comes back after a deploy, and stops when the session ends", async () => {
  await using server = await createTestServer();
  const ada = await server.signUp();
  const program = python([script("stay_connected.py")], { API_URL: server.url, TOKEN: ada.token });
  await expect.poll(program.output).toBe("connected\n");

  await server.restart();
  await expect.poll(program.output).toBe("connected\nconnected\n");

  await ada.api.signOut();
  expect(await program.ended).toEqual({ code: 0, output: "connected\nconnected\nUNAUTHORIZED\n" });
});

const drawingContract = `
import { z } from "zod";
import { defineContract } from "./define-contract.ts";

const Figure = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("circle"), radius: z.number() }).meta({ id: "TrialCircle" }),
  z.object({ kind: z.literal("label"), text: z.string() }).meta({ id: "TrialLabel" }),
]).meta({ id: "TrialFigure" });

const Json: z.ZodType = z.union([z.string(), z.number(), z.array(z.lazy(() => Json))]).meta({ id: "TrialJson" });

const Drawing: z.ZodObject = z.object({
  from: z.iso.datetime(),
  imageURL: z.string().nullable().optional(),
  list: z.array(Figure),
  ink: z.enum(["black", "other"]).catch("other"),
  extra: Json.optional(),
  layers: z.array(z.lazy(() => Drawing)).optional(),
}).meta({ id: "TrialDrawing" });

const Notes = z.object({
  lines: z.array(z.string()).default([]),
  author: z.string().nullable().default(null),
  isDone: z.boolean().default(false),
}).meta({ id: "TrialNotes" });

export const drawingContract = defineContract({
  serverEvents: { "trial.noted": { summary: "", payload: Notes } },
  routes: { import: { method: "post", path: "/trial-drawings", summary: 'Say "hi"', body: Drawing, response: Figure } },
});`;

test("unions, recursion, keywords and fallbacks survive the trip", async () => {
  await using copy = await copyWorkspace();
  await addContract(copy, "drawing", drawingContract);
  await copy.node("packages/codegen/src/cli/generate.ts", "--only", "python");
  const env = { PYTHONPATH: join(copy.root, "generated/python") };

  expect(await mypy(["-p", "duplex_client"], env).ended).toEqual(accepted);
  expect(await python([script("test_wire.py")], env).ended).toEqual(passed);
});
