import { posix } from "node:path";
import { copyWorkspace } from "./workspace-copy.ts";

type Snippet = { page: string; line: number; code: string; path: string };

/**
 * Compiles each `ts` and `tsx` block of some Markdown pages as a module of its own, and returns the errors.
 * A block that opens with a path, as in `// apps/api/src/example.ts`, is compiled beside that file.
 */
export async function checkSnippets(
  pages: Record<string, string>,
): Promise<{ count: number; errors: string[] }> {
  const snippets = Object.entries(pages).flatMap(([page, markdown]) => findSnippets(page, markdown));
  const errors: string[] = [];
  await using copy = await copyWorkspace();

  for (const [project, group] of Map.groupBy(snippets, ({ path }) => path.split("/", 2).join("/"))) {
    for (const { path, code } of group) await copy.write(path, `${code}\nexport {};\n`);
    const files = group.map(({ path }) => posix.relative(project, path));
    const config = `${project}/tsconfig.snippets.json`;
    await copy.write(config, JSON.stringify({ extends: "./tsconfig.json", include: [], files }));

    const { isOk, output } = await copy.typecheck(config);
    if (!isOk) errors.push(pointAtPages(output, group));
  }
  return { count: snippets.length, errors };
}

function findSnippets(page: string, markdown: string): Snippet[] {
  const blocks = markdown.matchAll(/^[ \t]*```(ts|typescript|tsx)\b.*\n([\s\S]*?)^[ \t]*```/gm);
  return [...blocks].map(({ 1: language, 2: code = "", index }) => {
    const line = markdown.slice(0, index).split("\n").length;
    const extension = language === "tsx" ? "tsx" : "ts";
    const folder =
      code.match(/^\s*\/\/ ((?:apps|packages)\/\S+)\/[^/\s]+\.tsx?\b/)?.[1] ??
      (extension === "tsx" ? "apps/web/src" : "packages/e2e/src");
    return { page, line, code, path: `${folder}/snippet-${page.replace(/\W/g, "-")}-${line}.${extension}` };
  });
}

function pointAtPages(output: string, snippets: Snippet[]): string {
  return output.trim().replace(/^(.+?)\((\d+),\d+\)/gm, (place, path: string, line: string) => {
    const snippet = snippets.find((candidate) => candidate.path === path);
    return snippet ? `${snippet.page}:${snippet.line + Number(line)}` : place;
  });
}
