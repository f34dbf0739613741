import { describe, expect, test } from "vitest";
import { board, chat, counter } from "./parts.ts";
import { removeMarkers, removePart } from "./remove-part.ts";

const boardFiles = {
  "src/board-tasks/index.ts": "",
  "src/board-tasks.ts": "",
  "packages/board-tasks/package.json": '{ "name": "@repo/board-tasks" }',
};
const without = (part, files) => Object.fromEntries(removePart(new Map(Object.entries(files)), part));

test("a word deletes nothing", () => {
  const files = {
    "src/keyboard.ts": `import { Counter } from "prom-client";
// A counter, for a chat about the board-tasks.
let presses = 0; // counter
const keys = [
  counterFeature,
  "chat",
];
`,
    "src/counters/chatter.ts": "",
    "package.json":
      '{ "description": "A chat/voice app with a counter", "scripts": { "chat": "node chat" } }',
    "page.md": "| A row | about the chat |\n",
  };
  const parts = { ...boardFiles, "src/chat/index.ts": "", "src/counter.ts": "" };
  const rest = [chat, board, counter].reduce((left, part) => without(part, left), { ...files, ...parts });

  expect(rest).toEqual(files);
});

test("an import of a deleted file goes, with the entries that use it", () => {
  const registry = `import { boardTasksFeature } from "./board-tasks/index.ts";
import {
  boardTasks,
  demo as addBoardDemo,
} from "./board-tasks.ts";
import { boardTasksOfMine } from "./mine.ts";
export * from "./board-tasks.ts";
export { buildBoardTask } from "./board-tasks.ts";

addBoardDemo(platform);
const all = {
  boardTasks: boardTasks.contract,
  boardTasks,
  ...boardTasksFeature(platform, {
    note: "an open ( bracket",
  }).handlers,
  boardTasksOfMine,
};
`;

  expect(without(board, { ...boardFiles, "src/index.ts": registry })).toEqual({
    "src/index.ts":
      'import { boardTasksOfMine } from "./mine.ts";\n\nconst all = {\n  boardTasksOfMine,\n};\n',
  });
});

test("scripts, exports and settings that name a deleted file or package go, and so do their steps in CI", () => {
  const rest = without(board, {
    ...boardFiles,
    "package.json": JSON.stringify({
      exports: { ".": "./src/index.ts", "./board-tasks": "./src/board-tasks/index.ts" },
      scripts: {
        test: "vitest",
        "test:board": "vitest src/board-tasks",
        seed: "pnpm -F @repo/board-tasks seed",
      },
      dependencies: { "@repo/board-tasks": "workspace:*" },
    }),
    ".ci/run": "step pnpm test\nstep pnpm test:board --quick\nstep pnpm seed\n",
    "knip.config.ts": `  "packages/board-tasks": {
    entry: ["main.ts"],
  },
  scripts: { entry: ["src/board-tasks/{a,b}.ts", "src/*.ts", "src/board-tasks.ts"] },
`,
    "src/index.ts": "",
  });

  expect(JSON.parse(rest["package.json"])).toEqual({
    exports: { ".": "./src/index.ts" },
    scripts: { test: "vitest" },
    dependencies: {},
  });
  expect(rest[".ci/run"]).toBe("step pnpm test\n");
  expect(rest["knip.config.ts"]).toBe('  scripts: { entry: ["src/*.ts", ] },\n');
});

describe("markers", () => {
  const page = `One<!-- chat --> and
a half<!-- /chat -->.

<!-- chat -->
Two.
<!-- /chat -->

- Three. <!-- chat -->
| Four <!-- chat --> |
Five.
`;
  const files = {
    "page.md": page,
    "whole.md": "<!-- chat -->\n# All of it\n",
    "codes.ts": "one();\ntwo(); // part: chat\n",
    "steps.sh": "one # part: chat\ntwo\n",
  };

  test("take passages, lines, rows and whole pages out with their part", () => {
    expect(without(chat, files)).toEqual({
      "page.md": "One.\n\nFive.\n",
      "codes.ts": "one();\n",
      "steps.sh": "two\n",
    });
  });

  test("go by themselves when their part stays", () => {
    expect([...removeMarkers(new Map(Object.entries(files)), chat).values()]).toEqual([
      "One and\na half.\n\nTwo.\n\n- Three.\n| Four  |\nFive.\n",
      "# All of it\n",
      "one();\ntwo();\n",
      "one\ntwo\n",
    ]);
  });
});
