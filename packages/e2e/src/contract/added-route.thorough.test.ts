import { expect, test } from "vitest";
import { addContract } from "./add-contract.ts";
import { copyWorkspace } from "./workspace-copy.ts";

const sundial = `
import { z } from "zod";
import { defineContract } from "./define-contract.ts";

const Shadow = z.object({ shadowAngle: z.number() }).meta({ id: "Shadow" });

export const sundialContract = defineContract({
  routes: { readSundial: { method: "get", path: "/sundial", summary: "Read it", response: Shadow } },
  clientEvents: { "sundial.turn": { summary: "Turn it", payload: Shadow, reply: Shadow } },
  serverEvents: { "sundial.moved": { summary: "It moved", payload: Shadow } },
});`;

const printReference = `
const { referenceRoutes } = await import("./apps/api/src/http/reference.ts");
console.log(await (await referenceRoutes("http://localhost", (_, next) => next()).request("/docs")).text());`;

const generate = ["packages/codegen/src/cli/generate.ts", "--out", "out"];

test("what is added to the contract reaches every output with no other edit", {
  timeout: 300_000,
}, async () => {
  await using copy = await copyWorkspace();
  await addContract(copy, "sundial", sundial);

  expect(await copy.node(...generate)).toMatchObject({ isOk: true });

  const events = ['"sundial.turn"', '"sundial.moved"'];
  const expected = {
    "openapi.json": ['"/api/v1/sundial"', '"readSundial"', '"shadowAngle"'],
    "asyncapi.json": [...events, '"shadowAngle"'],
    "schema.json": [...events, '"Shadow"'],
    "dart/models.dart": [...events, "final double shadowAngle;"],
    "python/duplex_client/api.py": ["def read_sundial(self) -> models.Shadow:"],
    "python/duplex_client/events.py": events.map((event) => `Literal[${event}]`),
    "python/duplex_client/models.py": ["shadow_angle: float"],
  };
  for (const [path, parts] of Object.entries(expected)) {
    for (const part of parts) expect(await copy.read(`out/${path}`), path).toContain(part);
  }

  const { output: page } = await copy.node("--eval", printReference);
  for (const id of ['"readSundial"', ...events]) expect(page).toContain(`<article id=${id}>`);
});

test("the added route is a typed method of the npm package", { timeout: 300_000 }, async () => {
  await using copy = await copyWorkspace();
  await addContract(copy, "sundial", sundial);
  // Inside the client's folder, where the package finds its dependencies without an install.
  expect(await copy.node(generate[0], "--only", "typescript", "--out", "packages/client/out")).toEqual({
    isOk: true,
    output: expect.stringContaining("Wrote"),
  });
  await copy.write(
    "packages/client/out/src/use.ts",
    `import { createClient } from "../typescript/dist/index.js";
    const { api } = createClient({ url: "http://localhost", fetch: async () => Response.json({ shadowAngle: 30 }) });
    console.log((await api.readSundial()).shadowAngle.toFixed(1));`,
  );
  await copy.write("packages/client/out/tsconfig.json", '{ "extends": "../../../tsconfig.base.json" }');

  expect(await copy.typecheck("packages/client/out")).toEqual({ isOk: true, output: "" });
  expect(await copy.node("packages/client/out/src/use.ts")).toEqual({ isOk: true, output: "30.0\n" });
});

test("a schema that cannot be expressed stops generation with its name", { timeout: 300_000 }, async () => {
  await using copy = await copyWorkspace();
  await addContract(copy, "sundial", sundial.replace("z.number()", "z.any()"));

  expect(await copy.node(...generate)).toEqual({
    isOk: false,
    output: expect.stringContaining("Cannot express the schema Shadow.shadowAngle"),
  });
  await expect(copy.read("out/openapi.json")).rejects.toThrow("ENOENT");
});
