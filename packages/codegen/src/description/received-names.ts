import type { Description } from "./describe-contract.ts";
import { rewriteRefs } from "./schema.ts";

/** The named schemas that a client can receive, as a whole or inside another. */
export function findReceivedNames({ routes, clientEvents, serverEvents, schemas }: Description): Set<string> {
  const names = new Set<string>();
  function collect(schema: unknown): void {
    rewriteRefs(schema, (name) => {
      names.add(name);
      return name;
    });
  }
  collect([routes.map(({ response }) => response), clientEvents.map(({ reply }) => reply), serverEvents]);
  // A Set's iterator also visits the names that are added meanwhile.
  for (const name of names) collect(schemas[name]);
  return names;
}
