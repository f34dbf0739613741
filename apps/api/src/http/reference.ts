import {
  buildAsyncApi,
  buildOpenApi,
  describeContract,
  referenceScript,
  referenceStyle,
  renderReference,
} from "@repo/codegen/documents";
import { featureContracts } from "@repo/models";
import { Hono, type MiddlewareHandler } from "hono";
import type { HttpEnv } from "../core/request-context.ts";

const pagePolicy =
  "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; form-action 'none'; img-src data:; frame-ancestors 'none'";

/** The contract for people, at `/docs`, and for tools, as OpenAPI and AsyncAPI. */
export function referenceRoutes(apiUrl: string, limit: MiddlewareHandler<HttpEnv>): Hono<HttpEnv> {
  // Built on first use, so that a schema which the documents cannot express does not stop the server.
  let built: Reference | undefined;
  const reference = (): Reference => (built ??= buildReference(apiUrl));

  return new Hono<HttpEnv>()
    .get("/docs", limit, (c) => c.html(reference().page, 200, { "Content-Security-Policy": pagePolicy }))
    .get("/docs/style.css", limit, (c) =>
      c.body(referenceStyle, 200, { "Content-Type": "text/css; charset=utf-8" }),
    )
    .get("/docs/script.js", limit, (c) =>
      c.body(referenceScript, 200, { "Content-Type": "text/javascript; charset=utf-8" }),
    )
    .get("/openapi.json", limit, (c) => c.json(reference().openApi))
    .get("/asyncapi.json", limit, (c) => c.json(reference().asyncApi));
}

type Reference = { page: string; openApi: object; asyncApi: object };

function buildReference(apiUrl: string): Reference {
  const description = describeContract(featureContracts);
  return {
    page: renderReference(description, apiUrl),
    openApi: buildOpenApi(description, apiUrl),
    asyncApi: buildAsyncApi(description, apiUrl),
  };
}
