import { editJson, editTexts, type Tree } from "./tree.ts";

/** `My App` becomes `my-app`, which npm and Python both accept. */
export function toProjectName(given: string): string {
  const name = given
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{Mark}/gu, "")
    .replace(/[\s._-]+/g, "-")
    .replace(/^-|-$/g, "");
  if (/^[a-z][a-z0-9-]{0,49}$/.test(name)) return name;
  throw new Error(
    `"${given}" cannot name a project. Use up to 50 letters, digits and dashes, starting with a letter, as in my-app.`,
  );
}

/** Gives the app, its documents and its generated clients the project's name. The licence keeps its authors. */
export function rename(tree: Tree, name: string): Tree {
  const title = name.replace(
    /(^|-)(.)/g,
    (_, dash: string, letter: string) => (dash && " ") + letter.toUpperCase(),
  );

  return editTexts(tree, (text, path) => {
    if (path === "package.json") return editJson<object>(text, (manifest) => ({ ...manifest, name }));
    // In code, a bare `Duplex` or `duplex` is one of Node's own.
    return text
      .replace(path.endsWith(".md") ? /\bDuplex\b/g : /(?<=")Duplex(?=")/g, title)
      .replaceAll("duplex-client", `${name}-client`)
      .replaceAll("duplex_client", `${name.replaceAll("-", "_")}_client`);
  });
}
