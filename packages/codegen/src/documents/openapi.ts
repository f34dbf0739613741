import { errorStatus } from "@repo/models";
import type { Description, RouteEntry } from "../description/describe-contract.ts";
import { routeErrors } from "../description/errors.ts";
import { fieldsOf, type NamedSchemas, refTo, rewriteRefs, type Schema } from "../description/schema.ts";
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
          description: "The token from signing up or in, or a JWT. Browsers use the session cookie instead.",
        },
      },
    },
  };
  return rewriteRefs(document, (name) => `#/components/schemas/${name}`);
}

function operation(route: RouteEntry, schemas: NamedSchemas): object {
  const parameters = (place: string, schema: Schema | undefined): object[] =>
    fieldsOf(schema, schemas).map((field) => ({
      name: field.name,
      in: place,
      required: field.isRequired,
      description: field.schema.description,
      schema: field.schema,
    }));

  return {
    operationId: route.name,
    summary: route.summary,
    tags: [route.feature],
    security: route.isPublic ? [] : undefined,
    parameters: [...parameters("path", route.params), ...parameters("query", route.query)],
    requestBody: requestBody(route),
    responses: {
      ...(route.response
        ? { 200: { description: "Success", content: json(route.response) } }
        : { 204: { description: "Success" } }),
      ...errorResponses(route),
    },
  };
}

function requestBody(route: RouteEntry): object | undefined {
  if (!route.isUpload) return route.body && { required: true, content: json(route.body) };
  const file = { type: "string", format: "binary", contentMediaType: "application/octet-stream" };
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
