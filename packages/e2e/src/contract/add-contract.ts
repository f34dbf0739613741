import type { WorkspaceCopy } from "./workspace-copy.ts";

/** Adds a feature to the copy's models, as a person would. `source` must export `<name>Contract`. */
export async function addContract(copy: WorkspaceCopy, name: string, source: string): Promise<void> {
  const declaration = "export const featureContracts = {";
  await copy.write(`packages/models/src/${name}.ts`, source);
  await copy.replace(
    "packages/models/src/contract.ts",
    declaration,
    `import { ${name}Contract } from "./${name}.ts";\n${declaration}\n  ${name}: ${name}Contract,`,
  );
}
