import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";

const MODELS = "packages/models/src/**/*.ts";

/** It has an entry point of its own, so its names cannot meet a feature's. */
const APART = "packages/models/src/language/**";

/** What the new feature would declare, as it would read if the project had it already. */
const DECLARATIONS = [
  { files: MODELS, pattern: "export \\w+ ((New)?TodoItem|TodoItemPage|todoItems(Contract|Collection))\\b" },
  { files: MODELS, pattern: 'id: "((New)?TodoItem|TodoItemPage)"' },
  { files: MODELS, pattern: "\\b(listTodoItems|listTodoItemChanges|(create|update|delete)TodoItem):" },
  { files: MODELS, pattern: '"(todo-item|todo-items)\\.changed":' },
  // A route with a `basePath` of its own is elsewhere.
  { files: MODELS, pattern: '(?<!basePath,\\s+)path: "(/teams/:teamId)?/todo-items["/]' },
  { files: "apps/api/src/{features/*,collections}/tables.ts", pattern: 'pgTable\\(\\s*"todo_items"' },
];

const PLACES = [
  "packages/models/src/todo-items{,.ts}",
  "apps/*/src/features/todo-items",
  "apps/web/src/app/**/todo-items",
];

/** Why the project cannot take a feature of this name, if it cannot. `code` is the template's. */
export function findClash(
  root: string,
  rename: (text: string) => string,
  code: string[],
): string | undefined {
  const [place] = globSync(PLACES.map(rename), { cwd: root });
  if (place) return `${place} exists`;

  for (const { files, pattern } of DECLARATIONS) {
    for (const file of globSync(files, { cwd: root, exclude: [APART] })) {
      const found = readFileSync(path.join(root, file), "utf8").match(rename(pattern));
      if (found) return `${file} has \`${found[0].replace(/\s+/g, " ")}\``;
    }
  }

  const words = new Set(code.flatMap(identifiersIn));
  const isOurs = (word: string): boolean => /todoitem/i.test(word);
  const builtIns: string[] = runInNewContext("Object.getOwnPropertyNames(globalThis)");
  const inUse = new Set(
    [...words].filter((word) => !isOurs(word)).concat(builtIns, "arguments", "extends", "implements"),
  );
  const word = [...words]
    .filter(isOurs)
    .map(rename)
    .find((ours) => inUse.has(ours));
  return word && `\`${word}\` already means something else in the code that it would write`;
}

function identifiersIn(code: string): string[] {
  const withoutText = code.replace(/"[^"\n]*"|\/\/.*|\/\*[\s\S]*?\*\//g, "");
  // The key of a function, such as a store's `actions`, is no variable.
  return withoutText.replace(/\w+: \(/g, "(").match(/(?<![\w.])[A-Za-z]\w*/g) ?? [];
}
