import { editJson, editTexts, type Tree } from "./tree.ts";

type Manifest = Partial<Record<"dependencies" | "devDependencies", Record<string, string>>>;

/** Drops each dependency that only deleted code imported, and then the catalog's entries that nothing uses. */
export function pruneDependencies(before: Tree, after: Tree): Tree {
  const pruned = editTexts(after, (text, path) => {
    if (!path.endsWith("/package.json")) return text;
    const folder = path.slice(0, -"package.json".length);
    const isOrphan = (name: string): boolean => {
      const library = name.replace(/^@types\//, "");
      return isImported(before, folder, library) && !isImported(after, folder, library);
    };

    return editJson<Manifest>(text, (manifest) => {
      for (const section of [manifest.dependencies ?? {}, manifest.devDependencies ?? {}]) {
        for (const name of Object.keys(section).filter(isOrphan)) delete section[name];
      }
      return manifest;
    });
  });

  const manifests = [...pruned].filter(([path]) => path.endsWith("package.json")).join();
  return editTexts(pruned, (text, path) =>
    path === "pnpm-workspace.yaml"
      ? pruneCatalog(text, (name) => manifests.includes(`"${name}": "catalog:"`))
      : text,
  );
}

function isImported(tree: Tree, folder: string, library: string): boolean {
  return [...tree].some(
    ([path, content]) =>
      path.startsWith(folder) &&
      /\.(tsx?|css)$/.test(path) &&
      (content.includes(`"${library}"`) || content.includes(`"${library}/`)),
  );
}

function pruneCatalog(workspace: string, isUsed: (name: string) => boolean): string {
  const entryWithComments = /(?: +#.*\n)* +"?([^\s":]+)"?: .*\n/g;
  return workspace.replace(/(?<=^catalog:\n)( .*\n)+/m, (catalog) =>
    catalog.replace(entryWithComments, (entry, name: string) => (isUsed(name) ? entry : "")),
  );
}
