import { Parser } from "@asyncapi/parser";
import { contract, defineContract, featureContracts, MessageType } from "@repo/models";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { describeContract } from "../description/describe-contract.ts";
import { buildAsyncApi } from "./asyncapi.ts";
import { buildJsonSchema } from "./json-schema.ts";
import { buildOpenApi } from "./openapi.ts";

const description = describeContract(featureContracts);
const named = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (name: string) => ({ content: { "application/json": { schema: named(name) } } });

describe("OpenAPI", () => {
  const document = buildOpenApi(description, "https://api.example.com");

  test("passes the standard's schema, with every reference resolved", async () => {
    const validator = new Validator();

    expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
    expect(validator.version).toBe("3.1");
    expect(await new Validator().validate({ ...document, info: {} })).toMatchObject({ valid: false });
  });

  test("has every route", () => {
    const operations = Object.values(document.paths).flatMap((methods) => Object.values(methods));

    expect(operations.map((operation) => operation.operationId).sort()).toEqual(
      Object.keys(contract.routes).sort(),
    );
  });

  test("gives a route its summary, params, schemas and errors", () => {
    expect(document.paths["/api/v1/users/{id}"].get).toMatchObject({
      summary: contract.routes.getUser.summary,
      parameters: [{ name: "id", in: "path", required: true, schema: { format: "uuid" } }],
      responses: { 200: json("User"), 401: json("ErrorBody"), 404: { description: "NOT_FOUND" } },
    });
    expect(document.paths["/api/v1/users/me/avatar"].put.requestBody.content).toHaveProperty([
      "multipart/form-data",
    ]);
  });

  test("lets a deletion go without a body that requires nothing", () => {
    const body = z.object({ reason: z.string().optional() });
    const route = { method: "delete", path: "/notes", summary: "" } as const;
    const routes = { maybe: { ...route, body }, always: { ...route, path: "/memos", body: body.required() } };

    const { paths } = buildOpenApi(describeContract({ notes: defineContract({ routes }) }), "https://a.test");

    expect(paths["/api/v1/notes"].delete.requestBody.required).toBe(false);
    expect(paths["/api/v1/memos"].delete.requestBody.required).toBe(true);
  });

  test("gives a download a file for its answer", () => {
    const { responses } = document.paths["/api/v1/avatars/{id}"].get;

    expect(responses[200].content).toMatchObject({ "*/*": { schema: { format: "binary" } } });
    expect(responses).not.toHaveProperty("204");
  });

  test("says how arrays and null are written in a URL", () => {
    const Ids = z.array(z.int());
    const params = z.object({ ids: Ids });
    const query = z.object({
      any: Ids,
      some: Ids.min(1),
      only: Ids.optional().describe("Filter"),
      q: z.string().nullish(),
    });
    const notes = defineContract({
      routes: { find: { method: "get", path: "/:ids", summary: "", params, query } },
    });

    const { paths } = buildOpenApi(describeContract({ notes }), "https://api.example.com");

    expect(paths["/api/v1/{ids}"].get.parameters).toMatchObject([
      { name: "ids", required: true, style: "simple", explode: false },
      {
        name: "any",
        required: false,
        style: "form",
        explode: true,
        description: "Leave it out for an empty array.",
      },
      { name: "some", required: true },
      { name: "only", required: false, description: "Filter. Send `only=` for an empty array." },
      { name: "q", description: "Send `q` with no `=` for null." },
    ]);
  });

  test("asks for the token everywhere but on public routes", () => {
    expect(document.security).toEqual([{ bearer: [] }]);
    expect(document.paths["/api/auth/sign-up/email"].post.security).toEqual([]);
    expect(document.paths["/api/auth/sign-out"].post).not.toHaveProperty("security");
  });
});

describe("AsyncAPI", () => {
  const document = buildAsyncApi(description, "https://api.example.com");

  async function problemsOf(candidate: object): Promise<string[]> {
    const diagnostics = await new Parser().validate(JSON.stringify(candidate));
    const errorsAndWarnings = diagnostics.filter(({ severity }) => severity <= 1);
    return errorsAndWarnings.map(({ path, message }) => `${path.join(".")}: ${message}`);
  }

  test("passes the standard's parser without a warning", { timeout: 60_000 }, async () => {
    expect(await problemsOf(document)).toEqual([]);
    expect(await problemsOf({ ...document, channels: {} })).not.toEqual([]);
  });

  test("has every event, in its direction", () => {
    expect(Object.keys(document.operations)).toEqual(MessageType.options);
    expect(document.operations["presence.watch"].action).toBe("receive");
    expect(document.operations["user.changed"].action).toBe("send");
  });

  test("gives a client's event a reply that succeeds or fails", () => {
    expect(document.operations["presence.watch"].reply.messages).toEqual([
      { $ref: "#/channels/presence.watch/messages/reply" },
    ]);
    expect(document.channels["presence.watch"].messages.reply.payload.oneOf).toMatchObject([
      { properties: { ok: { const: true }, data: named("PresenceWatchReply") } },
      { properties: { ok: { const: false }, error: named("ErrorBody") } },
    ]);
  });
});

describe("JSON Schema", () => {
  const ajv = new Ajv2020({ validateFormats: false, keywords: ["x-fallback"], allowUnionTypes: true });
  ajv.addSchema(buildJsonSchema(description), "schema.json");

  test("every schema compiles in strict mode", () => {
    for (const name of Object.keys(description.schemas)) {
      expect(ajv.getSchema(`schema.json#/$defs/${name}`), name).toBeTypeOf("function");
    }
  });

  test("keeps the contract's limits", () => {
    const isValid = (name: string) => ajv.validate("schema.json#/$defs/ProfileChanges", { name });

    expect([isValid("🙂".repeat(60)), isValid("a".repeat(61)), isValid("")]).toEqual([true, false, false]);
  });
});
