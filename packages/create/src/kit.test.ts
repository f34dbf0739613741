import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, test } from "vitest";
import { readTree } from "./tree.ts";

const root = join(import.meta.dirname, "../../..");
const isClone = existsSync(join(root, ".git"));
const files = isClone ? [...readTree(root)].filter(([, text]) => typeof text === "string") : [];

const blocksIn = (page) => [
  ...page.matchAll(/^ *```(?:tsx?|diff)\n *(?:\/\/|#) (apps\/\S+)\n([\s\S]*?)^ *```/gm),
];

describe.runIf(isClone)("the kit", () => {
  test.each(["api", "web"])("of the %s has an example of each name", (app) => {
    const names = files
      .filter(([path]) => path.startsWith(`apps/${app}/src/kit/`) && path.endsWith(".ts"))
      .flatMap(([, code]) => code.match(/\w+(?=(,[^{}]*)? *\n?} from)/g));
    const examples = blocksIn(new Map(files).get("docs/kit.md"))
      .filter(([, path]) => path.startsWith(`apps/${app}/`))
      .map(([, , code]) => code.replace(/^import [^;]*;/gm, ""))
      .join();

    expect(names.length).toBeGreaterThan(20);
    expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(examples))).toEqual([]);
  });

  test("is all that the generators, the docs and the examples import of the machinery", () => {
    const sources = files.flatMap(([path, text]) => {
      const app = /^scripts\/.*\/template\/(api|web)\//.exec(path)?.[1];
      if (app) return [[`apps/${app}/src/features/generated/${posix.basename(path)}`, text]];
      if (path.endsWith(".md")) return blocksIn(text).map(([, file, code]) => [file, code]);
      return /^apps\/\w+\/src\/features\/(chat|board-tasks|counter|people-directory)\//.test(path)
        ? [[path, text]]
        : [];
    });
    const deep = sources.flatMap(([path, code]) =>
      [...code.matchAll(/(?:from |import\()"((?:\.|@\/)[^"]+)"/g)]
        .filter(
          ([, source]) =>
            !posix.join(posix.dirname(path), source).includes("/features/") || source.startsWith("@/"),
        )
        .map(([, source]) => `${path}: ${source}`),
    );

    expect(sources.length).toBeGreaterThan(100);
    expect(deep).toEqual([]);
  });
});
