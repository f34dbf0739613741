import { errorStatus } from "@repo/models";
import type { Description, RouteEntry } from "../description/describe-contract.ts";
import { routeErrors } from "../description/errors.ts";
import { explainRole } from "../description/roles.ts";
import {
  fieldsOf,
  mayBeLeftOut,
  membersOf,
  type NamedSchemas,
  refTo,
  resolve,
  rewriteRefs,
  type Schema,
} from "../description/schema.ts";
import { explainSpellings } from "../description/url-spellings.ts";
import { project } from "../project.ts";

export function buildOpenApi({ routes, schemas }: Description, apiUrl: string): object {
  const paths: Record<string, object> = {};
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, "{$1}");
    paths[path] = { ...paths[path], [route.method]: operation(route, schemas) };
  }

  const document = {
    openapi: "3.1.0",
    info: {
      title: `${project.title} API`,
      version: project.version,
      description: "Ignore fields that you do not know. Read an unknown enum value as its `x-fallback`.",
    },
    servers: [{ url: apiUrl }],
    tags: [...new Set(routes.map((route) => route.feature))].map((name) => ({ name })),
    security: [{ bearer: [] }],
    paths,
    components: {
      schemas,
      securitySchemes: {
        bearer: {
          type: "http",
          scheme: "bearer",
          description:
            "The token from signing up or in, a JWT, or an API key where the product has those. Browsers use the session cookie instead.",
        },
      },
    },
  };
  return rewriteRefs(document, (name) => `#/components/schemas/${name}`);
}

function operation(route: RouteEntry, schemas: NamedSchemas): object {
  const parameters = (place: "path" | "query", schema: Schema | undefined): object[] =>
    fieldsOf(schema, schemas).map(({ name, schema, isRequired }) => {
      const spellings = place === "query" ? route.spellings?.[name] : undefined;
      const isList = membersOf(resolve(schema, schemas)).some((member) => resolve(member, schemas).items);
      return {
        name,
        in: place,
        required: place === "path" || (isRequired && !Object.values(spellings ?? {}).includes("absent")),
        description: explainSpellings(name, schema.description, spellings),
        // The defaults, spelled out for tools that assume others.
        ...(isList &&
          (place === "path" ? { style: "simple", explode: false } : { style: "form", explode: true })),
        schema,
      };
    });

  return {
    operationId: route.name,
    summary: route.summary,
    description: explainRole(route),
    "x-role": route.role,
    tags: [route.feature],
    security: route.isPublic ? [] : undefined,
    parameters: [...parameters("path", route.params), ...parameters("query", route.query)],
    requestBody: requestBody(route, schemas),
    responses: {
      ...successResponses(route),
      ...errorResponses(route),
    },
  };
}

const file = { type: "string", format: "binary", contentMediaType: "application/octet-stream" };

function successResponses({ isDownload, response }: RouteEntry): object {
  if (response) return { 200: { description: "Success", content: json(response) } };
  if (!isDownload) return { 204: { description: "Success" } };
  const content = { "*/*": { schema: file } };
  const disposition = { description: "Has the file's name, if any", schema: { type: "string" } };
  return {
    200: { description: "The file", headers: { "Content-Disposition": disposition }, content },
    206: { description: "The part that `Range` asked for, of a file that has `Accept-Ranges`", content },
    304: { description: "The file still has the `ETag` in `If-None-Match`" },
    416: { description: "`Range` lies outside the file" },
  };
}

function requestBody({ isUpload, method, body }: RouteEntry, schemas: NamedSchemas): object | undefined {
  // Only for DELETE, since generators name and order a method's arguments by this.
  if (!isUpload)
    return body && { required: !(method === "delete" && mayBeLeftOut(body, schemas)), content: json(body) };
  const schema = { type: "object", properties: { file }, required: ["file"] };
  return { required: true, content: { "multipart/form-data": { schema } } };
}

function errorResponses(route: RouteEntry): object {
  const retryAfter = { description: "Seconds to wait", schema: { type: "integer" } };
  const byStatus = Map.groupBy(routeErrors(route), (code) => errorStatus[code]);
  return Object.fromEntries(
    [...byStatus].map(([status, codes]) => [
      status,
      {
        description: codes.join(" or "),
        headers: codes.includes("RATE_LIMITED") ? { "Retry-After": retryAfter } : undefined,
        content: json(refTo("ErrorBody")),
      },
    ]),
  );
}

const json = (schema: Schema): object => ({ "application/json": { schema } });
