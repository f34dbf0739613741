import { join } from "node:path";
import { findFreePort, isListening, startPostgres } from "@repo/postgres";
import { expect, test } from "vitest";
import { copyWorkspace } from "../../src/contract/workspace-copy.ts";
import { node } from "../consumer-project.ts";
import { dart, hasDart } from "./programs.ts";

// Keywords of Dart, its types, and options that make no identifier.
const fields = [
  "class:text",
  "default:enum:new/2x/größe/日本",
  "in:date:optional",
  "is:time:optional",
  "double:number:optional",
  "json:text:optional",
  "list:files",
];

test.runIf(hasDart)("Dart writes to a generated collection with awkward names, and follows it", async () => {
  await using copy = await copyWorkspace();
  expect(await copy.node("scripts/new-collection.ts", "streams", ...fields, "--history")).toMatchObject({
    isOk: true,
  });
  await copy.node("packages/codegen/src/cli/generate.ts", "--only", "dart");

  await using postgres = await startPostgres();
  const port = await findFreePort();
  const api = node([join(copy.root, "apps/api/src/main.ts")], {
    NODE_ENV: "test",
    PORT: String(port),
    DATABASE_URL: postgres.url,
    DATA_DIR: join(copy.root, ".data"),
    AUTH_SECRET: "a-secret-that-only-the-tests-use",
    RATE_LIMITS: "off",
  });
  await expect.poll(async () => (await isListening(port)) || api.output()).toBe(true);

  const env = { API_URL: `http://localhost:${port}` };
  const program = dart(join(import.meta.dirname, "collection.dart"), env, join(copy.root, "generated"));

  expect(await program.ended).toEqual({ code: 0, output: "OK\n" });
});
