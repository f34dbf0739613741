import type { Description } from "../description/describe-contract.ts";
import { project } from "../project.ts";

/** Every named schema, under `$defs`. */
export function buildJsonSchema({ schemas }: Description): object {
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: `${project.title} schemas`,
    $defs: schemas,
  };
}
