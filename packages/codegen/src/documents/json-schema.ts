import type { Description } from "../description/describe-contract.ts";
import { project } from "../project.ts";

/** Every named schema, under `$defs`. */
export function buildJsonSchema({ schemas }: Description): object {
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: `${project.title} schemas`,
    // A strict validator refuses a keyword that it does not know, and `{}` says the same.
    $defs: JSON.parse(JSON.stringify(schemas), (key, value) => (key === "x-any" ? undefined : value)),
  };
}
