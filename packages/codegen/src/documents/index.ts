// The API imports this file, so nothing that it reaches may import a devDependency.
export { describeContract } from "../description/describe-contract.ts";
export { renderReference } from "../reference/page.ts";
export { referenceScript } from "../reference/script.ts";
export { referenceStyle } from "../reference/style.ts";
export { buildAsyncApi } from "./asyncapi.ts";
export { buildOpenApi } from "./openapi.ts";
